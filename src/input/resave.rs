//! Turns edited text back into bytes, in the way that its file was saved before.

use encoding_rs::{UTF_8, WINDOWS_1252};

use super::encoding::{decode, detect, to_utf16};

/// The bytes for `text`, which has `\n` line ends, with the encoding, byte order mark and line ends of `original`.
///
/// Where those bytes would not be read back as the same text, as with a Greek letter in Windows-1252, they are UTF-8.
pub(crate) fn encode_like(original: &[u8], text: &str) -> Vec<u8> {
    let (encoding, mark_length) = detect(original);
    let (mark, body) = original.split_at(mark_length);
    let line_end = usual_line_end(&encoding.decode_without_bom_handling(body).0);
    let with_line_ends = text.replace('\n', line_end);

    let body = if encoding != UTF_8 {
        to_utf16(&with_line_ends, encoding)
    } else if mark.is_empty() && str::from_utf8(body).is_err() {
        WINDOWS_1252.encode(&with_line_ends).0.into_owned()
    } else {
        with_line_ends.as_bytes().to_vec()
    };
    let bytes = [mark, &body].concat();
    if decode(&bytes) == decode(text.as_bytes()) {
        bytes
    } else {
        with_line_ends.into_bytes()
    }
}

/// The one that most lines have.
fn usual_line_end(text: &str) -> &'static str {
    let pairs = text.matches("\r\n").count();
    let lone_feeds = text.matches('\n').count() - pairs;
    let lone_returns = text.matches('\r').count() - pairs;
    if pairs > lone_feeds && pairs >= lone_returns {
        "\r\n"
    } else if lone_returns > lone_feeds {
        "\r"
    } else {
        "\n"
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_keeps_the_way_it_was_saved() {
        let cases: [(&[u8], &[u8]); 8] = [
            (b"", b"\xC3\xA4\nb\n"),
            (b"a\n", b"\xC3\xA4\nb\n"),
            (b"a\r\nb\r\nc\n", b"\xC3\xA4\r\nb\r\n"),
            (b"a\rb\r", b"\xC3\xA4\rb\r"),
            (b"\xEF\xBB\xBFa\r\n", b"\xEF\xBB\xBF\xC3\xA4\r\nb\r\n"),
            (b"30\xB0\r\n", b"\xE4\r\nb\r\n"),
            (b"\xFF\xFEa\0\r\0\n\0", b"\xFF\xFE\xE4\0\r\0\n\0b\0\r\0\n\0"),
            (b"\0a\0\n", b"\0\xE4\0\n\0b\0\n"),
        ];
        for (original, expected) in cases {
            assert_eq!(encode_like(original, "ä\nb\n"), expected, "{original:?}");
        }
    }

    #[test]
    fn a_letter_that_the_encoding_lacks_is_not_lost() {
        assert_eq!(
            encode_like(b"30\xB0\r\n", "θ: 30°\n"),
            "θ: 30°\r\n".as_bytes()
        );
    }
}
