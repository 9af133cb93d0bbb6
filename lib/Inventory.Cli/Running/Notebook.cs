using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Workbook.Display;
using Inventory.Workbook.Files;

namespace Inventory.Cli.Running;

/// <summary>An .ipynb file, edited as JSON so that whatever we do not know about survives.</summary>
internal sealed class Notebook
{
    private const string TitleMark = "# ";

    private static readonly JsonSerializerOptions JupyterStyle = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject json;

    private Notebook(string path, JsonObject json)
    {
        this.json = json;
        FilePath = path;
        Cells = [.. json["cells"]!.AsArray().Select((cell, i) => new Cell(cell!.AsObject(), i + 1))];
    }

    public string FilePath { get; }

    public JsonNode Json => json;

    /// <summary>The full path of the folder that it is in, where its cells run.</summary>
    public string Folder => Path.GetDirectoryName(Path.GetFullPath(FilePath))!;

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    /// <summary>The "02" of 02-exact-cost.</summary>
    public string Number => Name.Split('-')[0];

    public IReadOnlyList<Cell> Cells { get; }

    public IEnumerable<Cell> CodeCells => Cells.Where(cell => cell.Type == "code");

    public string Title
    {
        get
        {
            string? heading = Cells
                .Where(cell => cell.Type == "markdown")
                .SelectMany(cell => cell.Source.Split('\n'))
                .FirstOrDefault(line => line.StartsWith(TitleMark, StringComparison.Ordinal));
            return heading?[TitleMark.Length..].Trim() ?? Name;
        }
    }

    public IEnumerable<JsonObject> Outputs => Cells.SelectMany(cell => cell.Outputs);

    /// <summary>The outputs that a reader sees.</summary>
    public IEnumerable<JsonObject> Results => Outputs.Where(output => !IsScripts(output));

    /// <summary>The tables, then the figures, that carry a source's number such as "Table 2.4", in its order.</summary>
    public IEnumerable<string> Labels => Outputs
        .Select(output => Html.LabelOf(Data(output, Mime.Text) ?? ""))
        .OfType<string>()
        .Distinct()
        .OrderBy(label => label.StartsWith('F'))
        .ThenBy(label => label.Split('.')[0], StringComparer.Ordinal)
        .ThenBy(label => label.Length) // 1.9 comes before 1.10.
        .ThenBy(label => label, StringComparer.Ordinal);

    public static Notebook Load(string path)
    {
        if (Parse(path) is not JsonObject json || !HasCells(json))
        {
            throw new InputException($"{path} is not a notebook: it needs a list of cells, as in Jupyter's format 4.");
        }

        return new(path, json);
    }

    /// <summary>Jupyter stores text as one string or as a list of lines.</summary>
    public static string Text(JsonNode? node) => node switch
    {
        null => "",
        JsonArray lines => string.Concat(lines.Select(line => line?.ToString())),
        _ => node.ToString(),
    };

    /// <summary>Text as Jupyter's list of lines, each with its line break.</summary>
    public static JsonArray Lines(string text)
    {
        string[] pieces = text.Split('\n');
        JsonArray lines = [.. pieces[..^1].Select(line => (JsonNode)(line + "\n"))];
        string unfinished = pieces[^1];
        if (unfinished.Length > 0)
        {
            lines.Add((JsonNode)unfinished);
        }

        return lines;
    }

    /// <summary>An output's content of one MIME type, if it has any.</summary>
    public static string? Data(JsonObject output, string mimeType)
    {
        JsonNode? content = (output["data"] as JsonObject)?[mimeType];
        return content is null ? null : Text(content);
    }

    /// <summary>Whether this is the output of the set-up cell, which is megabytes of plotly.js.</summary>
    public static bool IsScripts(JsonObject output) => Data(output, Mime.Scripts) is not null;

    public Notebook Copy() => new(FilePath, json.DeepClone().AsObject());

    /// <summary>A copy without the megabytes of plotly.js, which running the first cell brings back.</summary>
    public Notebook WithoutScripts()
    {
        Notebook copy = Copy();
        JsonArray cells = copy.json["cells"]!.AsArray();
        foreach (JsonArray outputs in cells.Select(cell => cell!["outputs"]).OfType<JsonArray>())
        {
            outputs.RemoveAll(output => output is JsonObject shown && IsScripts(shown));
        }

        return copy;
    }

    public void Save(string path) => SafeFile.Write(path, writer =>
    {
        writer.Write(json.ToJsonString(JupyterStyle));
        writer.Write('\n');
    });

    private static JsonNode? Parse(string path)
    {
        try
        {
            return JsonNode.Parse(File.ReadAllText(path), documentOptions: new() { AllowDuplicateProperties = false });
        }
        catch (JsonException error)
        {
            throw new InputException($"{path} is not a notebook: its JSON breaks at line {error.LineNumber + 1}.");
        }
    }

    private static bool HasCells(JsonObject json) =>
        json["cells"] is JsonArray cells && cells.All(cell => cell is JsonObject && cell["cell_type"] is JsonValue);
}
