using System.Text;

namespace Inventory.Workbook.Files;

/// <summary>A stream whose failures name the user's file and the fix, unlike those of the code that fills it.</summary>
internal sealed class OutputStream(Stream destination, string name) : Stream
{
    private const int BufferSize = 1 << 16;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>Writes UTF-8 text to a stream that has no buffer of its own, and closes it.</summary>
    public static void WriteText(Stream destination, string name, Action<TextWriter> write)
    {
        using (destination)
        {
            using StreamWriter writer = new(new OutputStream(destination, name), new UTF8Encoding(false), BufferSize);
            write(writer);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            destination.Write(buffer);
        }
        catch (Exception error) when (DiskFailure.Is(error))
        {
            throw DiskFailure.Writing(name, error);
        }
    }

    public override void Flush() => destination.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
