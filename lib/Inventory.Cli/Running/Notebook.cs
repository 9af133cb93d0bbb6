using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Running;

/// <summary>An .ipynb file, edited as JSON so that whatever we do not know about survives.</summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions JupyterStyle = new() { WriteIndented = true, IndentSize = 1, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly JsonObject json;

    private Notebook(string path, JsonObject json)
    {
        (FilePath, this.json) = (path, json);
        Cells = [.. json["cells"]!.AsArray().Select((cell, i) => new Cell(cell!.AsObject(), i + 1))];
    }

    public string FilePath { get; }

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    /// <summary>The "02" of 02-exact-cost.</summary>
    public string Number => Name.Split('-')[0];

    public IReadOnlyList<Cell> Cells { get; }

    public string Title => Cells.Where(cell => cell.Type == "markdown").SelectMany(cell => cell.Source.Split('\n'))
        .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim() ?? Name;

    public IEnumerable<JsonObject> Outputs => Cells.SelectMany(cell => cell.Outputs);

    /// <summary>The tables and figures that carry a source's number, such as "Table 2.4", in the order of those numbers.</summary>
    public IEnumerable<string> Labels => Outputs.Select(output => Html.LabelOf(Data(output, Mime.Text) ?? "")).OfType<string>().Distinct()
        .OrderBy(label => label[0] == 'F').ThenBy(label => label.Split('.')[0], StringComparer.Ordinal).ThenBy(label => label.Length).ThenBy(label => label, StringComparer.Ordinal);

    public static Notebook Load(string path)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path), documentOptions: new() { AllowDuplicateProperties = false }) is JsonObject json
                && json["cells"] is JsonArray cells && cells.All(cell => cell is JsonObject && cell["cell_type"] is JsonValue)
                ? new(path, json)
                : throw new InputException($"{path} is not a notebook: it needs a list of cells, as in Jupyter's format 4.");
        }
        catch (JsonException error)
        {
            throw new InputException($"{path} is not a notebook: its JSON breaks at line {error.LineNumber + 1}.");
        }
    }

    /// <summary>Jupyter stores text as one string or as a list of lines.</summary>
    public static string Text(JsonNode? node) => node is JsonArray lines ? string.Concat(lines.Select(line => line?.ToString())) : node?.ToString() ?? "";

    public static JsonArray Lines(string text)
    {
        string[] lines = text.Split('\n');
        return [.. lines.Select((line, i) => i + 1 < lines.Length ? line + "\n" : line).Where(line => line.Length > 0).Select(line => (JsonNode)line)];
    }

    /// <summary>An output's content of one MIME type, if it has any.</summary>
    public static string? Data(JsonObject output, string mimeType) => (output["data"] as JsonObject)?[mimeType] is { } content ? Text(content) : null;

    public Notebook Copy() => new(FilePath, json.DeepClone().AsObject());

    public void Save(string path) => SafeFile.Write(path, json.ToJsonString(JupyterStyle) + "\n");
}
