using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Inventory.Cli.Running;
using Inventory.Workbook.Display;

namespace Inventory.Cli.Site;

/// <summary>A notebook's tables and figures, each with an anchor of its own.</summary>
internal sealed partial class Captions
{
    private readonly Dictionary<JsonObject, Caption> captions = [];

    // An output's id is the start of its caption, so two may share one.
    public Captions(Notebook notebook)
    {
        Dictionary<string, int> uses = [];
        foreach (JsonObject output in notebook.Results)
        {
            Match start = TableOrFigure().Match(Notebook.Data(output, Mime.Html) ?? "");
            if (start.Success)
            {
                string id = start.Groups["id"].Value;
                uses[id] = uses.GetValueOrDefault(id) + 1;
                bool isRepeat = uses[id] > 1;
                string text = Notebook.Data(output, Mime.Text) ?? "";
                captions[output] = new(start.Groups["kind"].Value, text, isRepeat ? $"{id}_{uses[id]}" : id, isRepeat);
            }
        }
    }

    public IEnumerable<Caption> All => captions.Values;

    /// <summary>The anchor to put before an output; empty if its own id serves.</summary>
    public string AnchorBefore(JsonObject output) =>
        captions.GetValueOrDefault(output) is { IsRepeat: true } caption ? $"<div id=\"{caption.Anchor}\"></div>" : "";

    [GeneratedRegex("^<\\w+ class=\"inventory-(?<kind>table|figure)\" id=\"(?<id>[^\"]*)\"")]
    private static partial Regex TableOrFigure();

    /// <summary>Its kind is "table" or "figure".</summary>
    public sealed record Caption(string Kind, string Text, string Anchor, bool IsRepeat);
}
