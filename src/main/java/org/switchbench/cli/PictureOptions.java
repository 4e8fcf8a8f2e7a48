package org.switchbench.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.switchbench.export.PageSize;
import org.switchbench.figure.Theme;
import picocli.CommandLine.Option;

/** The size and style of pictures. */
final class PictureOptions {
    @Option(names = "--size", paramLabel = "WxH", description = "Such as 160x100mm, 6x4in, or 1280x720 in pixels.")
    @Nullable
    PageSize size;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG (default: 300).")
    @Nullable
    Double dpi;

    @Option(names = "--style", paramLabel = "STYLE", description = "print (the default), light or dark.")
    Theme.Style style = Theme.Style.PRINT;

    /** The size of a figure that suggests none of its own. */
    PageSize page() {
        PageSize page = Objects.requireNonNullElse(size, PageSize.PAGE);
        return dpi == null ? page : page.withDpi(dpi);
    }
}
