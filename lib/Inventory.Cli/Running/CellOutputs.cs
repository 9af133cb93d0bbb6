using System.Text.Json.Nodes;

namespace Inventory.Cli.Running;

/// <summary>Puts a worker's outputs in the form that Jupyter stores.</summary>
internal static class CellOutputs
{
    /// <summary>Joins consecutive writes to one stream, and splits every text into lines.</summary>
    public static IEnumerable<JsonObject> AsStored(List<JsonObject> outputs)
    {
        int next = 0;
        while (next < outputs.Count)
        {
            JsonObject output = outputs[next];
            if (StreamName(output) is { } stream)
            {
                JsonObject[] writes = [.. outputs.Skip(next).TakeWhile(write => StreamName(write) == stream)];
                output["text"] = Notebook.Lines(string.Concat(writes.Select(write => Notebook.Text(write["text"]))));
                next += writes.Length;
            }
            else
            {
                SplitData(output);
                next++;
            }

            yield return output;
        }
    }

    private static string? StreamName(JsonObject output) => output["name"]?.ToString();

    private static void SplitData(JsonObject output)
    {
        // Nobody reads the lines of plotly.js, and Jupyter takes a text whole as well.
        if (output["data"] is not JsonObject data || Notebook.IsScripts(output))
        {
            return;
        }

        foreach (var (mimeType, content) in data.ToArray())
        {
            data[mimeType] = Notebook.Lines(Notebook.Text(content));
        }
    }
}
