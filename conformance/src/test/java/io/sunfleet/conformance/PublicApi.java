package io.sunfleet.conformance;

import io.sunfleet.testing.SharedData;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what the public classes of a package promise to programs, one promise a line. A later build keeps those
 * programs working if it still has every line, so the list of a release can be kept as text and compared.
 */
final class PublicApi {
    private PublicApi() {}

    /** Returns the promises of the package that holds a class. */
    static SortedSet<String> ofPackageOf(Class<?> member) throws IOException, URISyntaxException {
        Path origin = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        String folder = member.getPackageName().replace('.', '/');
        if (Files.isDirectory(origin)) {
            return ofFolder(origin.resolve(folder), member);
        }
        try (FileSystem jar = FileSystems.newFileSystem(origin)) {
            return ofFolder(jar.getPath(folder), member);
        }
    }

    private static SortedSet<String> ofFolder(Path folder, Class<?> member) throws IOException {
        SortedSet<String> promises = new TreeSet<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.class")) {
            for (Path file : files) {
                String name = member.getPackageName() + "."
                        + file.getFileName().toString().replace(".class", "");
                promises.addAll(of(Class.forName(name, false, member.getClassLoader())));
            }
        } catch (ClassNotFoundException e) {
            throw new IOException("a class in " + folder + " is not on the class path", e);
        }
        return promises;
    }

    /** Returns the promises of one class; none if programs cannot see it. */
    static SortedSet<String> of(Class<?> type) {
        if (!isVisible(type)) {
            return new TreeSet<>();
        }
        return Stream.of(identity(type), extension(type), members(type))
                .flatMap(Function.identity())
                .map(promise -> type.getName() + ": " + promise.replaceAll("\\b(io\\.sunfleet|java\\.lang)\\.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Returns the promises of the last release about a module that a build does not keep. The build's own are left in
     * {@code target/api}, from where a release copies them.
     */
    static List<String> broken(String module, SortedSet<String> promises) throws IOException {
        return released(module, promises).stream()
                .filter(promise -> !promises.contains(promise))
                .toList();
    }

    /** Returns the lines of the last release under a name, and leaves this build's in {@code target/api}. */
    static List<String> released(String name, SortedSet<String> current) throws IOException {
        Path root = SharedData.projectRoot();
        Files.write(Files.createDirectories(root.resolve("target/api")).resolve(name + ".txt"), current);
        List<String> lines = Files.readAllLines(root.resolve("config/api").resolve(name + ".txt"));
        if (lines.isEmpty()) {
            throw new IOException("the released API of " + name + " is empty");
        }
        return lines;
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<String> identity(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        return Stream.concat(
                Stream.of(access(type.getModifiers()) + kind + typeParameters(type)),
                supertypes(type).map(supertype -> "is a " + supertype.getTypeName()));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .flatMap(supertype -> {
                    Class<?> raw = (Class<?>)
                            (supertype instanceof ParameterizedType generic ? generic.getRawType() : supertype);
                    // Which interfaces the JDK's own classes have is not ours to promise.
                    Stream<Type> above = isOfJdk(raw) ? Stream.empty() : supertypes(raw);
                    return isVisible(raw) && raw != Object.class ? Stream.concat(Stream.of(supertype), above) : above;
                });
    }

    /** A new abstract method would break every program that implements the type, so they share one line. */
    private static Stream<String> extension(Class<?> type) {
        boolean open = type.isInterface()
                || Stream.of(type.getDeclaredConstructors())
                        .anyMatch(constructor -> isVisible(constructor.getModifiers()));
        if (!open || type.isSealed() || Modifier.isFinal(type.getModifiers())) {
            return Stream.empty();
        }
        return Stream.of("can be extended by implementing "
                + Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(method -> method.getName() + parameters(method))
                        .sorted()
                        .toList());
    }

    private static Stream<String> members(Class<?> type) {
        Stream<String> constructors = Stream.of(type.getDeclaredConstructors())
                .filter(PublicApi::isPromised)
                .map(constructor -> access(constructor.getModifiers()) + "new" + parameters(constructor));
        Stream<String> methods = Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                .filter(method -> isPromised(method) && !isOfObject(method))
                .map(method ->
                        access(method.getModifiers()) + method.getName() + typeParameters(method) + parameters(method)
                                + " gives " + method.getGenericReturnType().getTypeName());
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(PublicApi::isPromised)
                .map(field -> access(field.getModifiers()) + field.getName() + " is "
                        + field.getGenericType().getTypeName() + constant(field));
        return Stream.of(constructors, methods, fields).flatMap(Function.identity());
    }

    private static boolean isPromised(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic() && !isOfJdk(member.getDeclaringClass());
    }

    private static boolean isOfJdk(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    /** Every object has these, whether or not it overrides them. */
    private static boolean isOfObject(Method method) {
        return Set.of("toString()", "hashCode()", "equals(java.lang.Object)")
                .contains(method.getName() + parameters(method));
    }

    /** The compiler copies a constant into the program, so its value is promised too. */
    private static String constant(Field field) {
        boolean copied = field.getType().isPrimitive() || field.getType() == String.class;
        try {
            return copied && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(field + " cannot be read", e);
        }
    }

    private static String access(int modifiers) {
        return (Modifier.isProtected(modifiers) ? "protected " : "") + (Modifier.isStatic(modifiers) ? "static " : "");
    }

    private static String typeParameters(GenericDeclaration declaration) {
        return Stream.of(declaration.getTypeParameters())
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String parameters(Executable code) {
        return "(" + names(code.getGenericParameterTypes()) + (code.isVarArgs() ? "...)" : ")")
                + (code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getExceptionTypes()));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
