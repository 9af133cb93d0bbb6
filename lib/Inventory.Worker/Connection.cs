using System.Buffers;
using System.Diagnostics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace Inventory.Worker;

/// <summary>The worker's end of the <see cref="Protocol"/>, on standard input and output.</summary>
internal sealed class Connection
{
    private const int SegmentLength = 8192;

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly Channel<string?> requests = Channel.CreateUnbounded<string?>();
    private readonly Stream replies = Console.OpenStandardOutput();

    public Connection()
    {
        Console.SetIn(TextReader.Null);
        Thread listener = new(Listen) { IsBackground = true };
        listener.Start();
    }

    /// <summary>The next cell's code, or null at the end of a notebook.</summary>
    public ValueTask<string?> ReceiveAsync() => requests.Reader.ReadAsync();

    public void Send(JsonObject message)
    {
        ArrayBufferWriter<byte> line = new();
        line.Write([(byte)Protocol.Marker]);
        using (Utf8JsonWriter writer = new(line, Compact))
        {
            Write(message, writer);
        }

        line.Write("\n"u8);
        lock (replies)
        {
            replies.Write(line.WrittenSpan);
        }
    }

    private static void Write(JsonNode node, Utf8JsonWriter writer)
    {
        if (node is JsonObject members)
        {
            writer.WriteStartObject();
            foreach (var (name, value) in members)
            {
                writer.WritePropertyName(name);
                Write(value ?? "", writer);
            }

            writer.WriteEndObject();
        }
        else if (node.GetValueKind() == JsonValueKind.String)
        {
            WriteInSegments(node.GetValue<string>(), writer);
        }
        else
        {
            node.WriteTo(writer);
        }
    }

    // Written whole, plotly.js takes 100 MB of pooled buffers, which each thread then keeps.
    private static void WriteInSegments(ReadOnlySpan<char> text, Utf8JsonWriter writer)
    {
        while (text.Length > SegmentLength)
        {
            writer.WriteStringValueSegment(text[..SegmentLength], isFinalSegment: false);
            text = text[SegmentLength..];
        }

        writer.WriteStringValueSegment(text, isFinalSegment: true);
    }

    private void Listen()
    {
        using StreamReader input = new(Console.OpenStandardInput());
        while (input.ReadLine() is { } line)
        {
            requests.Writer.TryWrite(JsonSerializer.Deserialize<string>(line));
        }

        // The pipe closes when the command dies, however it dies; a runaway cell must not outlive it.
        Process.GetCurrentProcess().Kill();
    }
}
