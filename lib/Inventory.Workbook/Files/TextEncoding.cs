using System.Runtime.CompilerServices;
using System.Text;

namespace Inventory.Workbook.Files;

/// <summary>Finds how a text file is encoded.</summary>
internal static class TextEncoding
{
    private const int BytesSearchedForZeros = 512;

    /// <summary>Left until a file needs it, so that a live page reads UTF-8 without loading the code pages.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void AllowCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Named(string name, OptionNames names)
    {
        AllowCodePages();
        try
        {
            return Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{names.Encoding} is '{name}'; give a name such as utf-8, utf-16 or windows-1252.");
        }
    }

    /// <summary>By its byte-order mark or zero bytes; else UTF-8 if all of it is valid; else Windows-1252.</summary>
    public static Encoding Detect(Stream stream)
    {
        byte[] buffer = new byte[1 << 16];
        int count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        bool bigEndianZeros = HasManyZeros(buffer.AsSpan(..count), parity: 0);
        bool littleEndianZeros = HasManyZeros(buffer.AsSpan(..count), parity: 1);
        if (buffer is [0xff, 0xfe, ..] || (littleEndianZeros && !bigEndianZeros))
        {
            return Encoding.Unicode;
        }

        if (buffer is [0xfe, 0xff, ..] || (bigEndianZeros && !littleEndianZeros))
        {
            return Encoding.BigEndianUnicode;
        }

        if (IsUtf8(stream, buffer, count))
        {
            return Encoding.UTF8;
        }

        AllowCodePages();
        return Encoding.GetEncoding(1252);
    }

    // In UTF-16 every other byte of a digit or a Latin letter is zero.
    private static bool HasManyZeros(ReadOnlySpan<byte> start, int parity)
    {
        int searched = Math.Min(start.Length, BytesSearchedForZeros);
        int zeros = 0;
        for (int i = parity; i < searched; i += 2)
        {
            zeros += start[i] == 0 ? 1 : 0;
        }

        return zeros >= Math.Max(1, searched / 8);
    }

    private static bool IsUtf8(Stream stream, byte[] buffer, int count)
    {
        Decoder strict = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        char[] characters = new char[buffer.Length + 2];
        try
        {
            for (; count > 0; count = stream.Read(buffer))
            {
                strict.GetChars(buffer, 0, count, characters, 0, flush: false);
            }

            strict.GetChars(buffer, 0, 0, characters, 0, flush: true);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
