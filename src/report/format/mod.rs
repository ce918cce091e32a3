//! The kinds of file that a report can be written as.
//!
//! Each is a file in this folder that implements [`FileFormat`], and a line in the list below. The `--format` flag,
//! its help, and the choice of a format by a file's extension all follow from that list.

mod file_format;
mod html;
mod jupyter;
mod markdown;
mod pdf;

pub(super) use file_format::{Destination, FileFormat, FontUse};

/// Declares [`Format`] and all that lists its variants, so that none can be left out of a list.
macro_rules! formats {
    ($($(#[$attribute:meta])* $variant:ident => $implementation:expr,)+) => {
        /// The kind of file to write.
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$attribute])* $variant,)+
        }

        impl Format {
            /// In the order that the help gives them.
            #[cfg(feature = "cli")]
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),+];

            pub(super) fn implementation(self) -> &'static dyn FileFormat {
                match self {
                    $(Self::$variant => &$implementation,)+
                }
            }
        }
    };
}

formats! {
    /// Pages that need no network
    #[default]
    Html => html::HtmlFormat,
    /// Markdown as GitHub renders it, with the figures as SVG files beside it
    Markdown => markdown::MarkdownFormat,
    /// A Jupyter notebook whose cells can be run again
    Jupyter => jupyter::JupyterFormat,
    /// The HTML, printed by the Chrome, Chromium or Edge that is installed
    Pdf => pdf::PdfFormat,
}

impl Format {
    /// That of the files that it writes, without the dot. It is also the format's name on the command line.
    pub(crate) fn extension(self) -> &'static str {
        self.implementation().extension()
    }

    /// Those that ask for it as well, such as `htm`.
    #[cfg(feature = "cli")]
    pub(crate) fn other_extensions(self) -> &'static [&'static str] {
        self.implementation().other_extensions()
    }

    /// The format whose files have this extension, in capitals or not.
    #[cfg(feature = "cli")]
    pub(crate) fn with_extension(extension: &str) -> Option<Self> {
        let extension = extension.to_ascii_lowercase();
        for &format in Self::ALL {
            let others = format.other_extensions();
            if format.extension() == extension || others.contains(&extension.as_str()) {
                return Some(format);
            }
        }
        None
    }
}
