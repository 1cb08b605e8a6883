/**
 * Opens files and streams, and hands their bytes or text to the readers, within limits.
 *
 * <p>An {@link InputFile} is a file or a stream under a name; {@link KeptStream} lets a short stream be read twice.
 * {@link FileSignature} gives the first bytes of a file, by which a reader tells its format. {@link ZipArchives}
 * unpacks the wanted members of an archive into {@link ScratchFiles}. {@link TextInput} decompresses a file, finds its
 * encoding and passes the text to a parser. {@link InputLimits} and {@link BinaryLimits} bound what a file may hold,
 * and {@link OptionalLibrary} refuses a file that needs a library which is absent.
 *
 * <p>Every reader reports content that cannot be used as a {@link FileFault}.
 */
@NullMarked
package io.sunfleet.io.internal.source;

import org.jspecify.annotations.NullMarked;
