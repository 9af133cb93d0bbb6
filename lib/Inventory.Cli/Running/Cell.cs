using System.Text.Json.Nodes;

namespace Inventory.Cli.Running;

/// <summary>A cell of a <see cref="Notebook"/>.</summary>
/// <param name="json">The cell inside the notebook's JSON.</param>
/// <param name="number">Its place among all cells, from 1.</param>
internal sealed class Cell(JsonObject json, int number)
{
    public string Type => json["cell_type"]!.ToString();

    public string Source
    {
        get => Notebook.Text(json["source"]);
        set => json["source"] = Notebook.Lines(value);
    }

    public IEnumerable<JsonObject> Outputs => (json["outputs"] as JsonArray)?.OfType<JsonObject>() ?? [];

    public bool HasTag(string tag) => (json["metadata"] as JsonObject)?["tags"] is JsonArray tags && tags.Any(item => item?.ToString() == tag);

    public void SetOutputs(IEnumerable<JsonNode> outputs) => json["outputs"] = new JsonArray([.. outputs.Select(output => output.DeepClone())]);

    public void SetExecutionCount(int? count) => json["execution_count"] = count;

    public override string ToString()
    {
        string first = Source.TrimStart().Split('\n')[0].TrimEnd();
        return $"cell {number} ({(first.Length > 60 ? first[..60] + "…" : first)})";
    }
}
