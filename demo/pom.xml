<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.sunfleet</groupId>
    <artifactId>sunfleet-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sunfleet-demo</artifactId>
  <packaging>pom</packaging>
  <name>Sunfleet demo</name>
  <description>Runs the launcher on its built-in inputs, once the demo profile has built it; not published.</description>

  <properties>
    <sunfleet.module>io.sunfleet.demo</sunfleet.module>
    <sunfleet.unpublished>true</sunfleet.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sunfleet</groupId>
      <artifactId>sunfleet-examples</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${sunfleet.root}</workingDirectory>
              <arguments>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-jar</argument>
                <argument>${sunfleet.root}/examples/target/sunfleet.jar</argument>
                <argument>demo</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
