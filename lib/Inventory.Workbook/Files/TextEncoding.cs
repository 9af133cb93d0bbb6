using System.Text;

namespace Inventory.Workbook.Files;

/// <summary>Finds how a text file is encoded.</summary>
internal static class TextEncoding
{
    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Named(string name, OptionNames names)
    {
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"{names.Encoding} is '{name}'; give a name such as utf-8, utf-16 or windows-1252.");
        }
    }

    /// <summary>By its byte-order mark or zero bytes; else UTF-8 if all of it is valid; else Windows-1252.</summary>
    public static Encoding Detect(Stream stream)
    {
        byte[] buffer = new byte[1 << 16];
        int count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        int Zeros(int parity) => Enumerable.Range(0, Math.Min(count, 512)).Count(i => i % 2 == parity && buffer[i] == 0);
        int many = Math.Max(1, Math.Min(count, 512) / 8);
        if (buffer is [0xff, 0xfe, ..] || (Zeros(1) >= many && Zeros(0) < many))
        {
            return Encoding.Unicode;
        }

        if (buffer is [0xfe, 0xff, ..] || (Zeros(0) >= many && Zeros(1) < many))
        {
            return Encoding.BigEndianUnicode;
        }

        Decoder strict = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        char[] characters = new char[buffer.Length + 2];
        try
        {
            for (; count > 0; count = stream.Read(buffer))
            {
                strict.GetChars(buffer, 0, count, characters, 0, flush: false);
            }

            strict.GetChars(buffer, 0, 0, characters, 0, flush: true);
            return Encoding.UTF8;
        }
        catch (DecoderFallbackException)
        {
            return Encoding.GetEncoding(1252);
        }
    }
}
