using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Inventory.Workbook;

namespace Inventory.Cli.Site;

/// <summary>What a run was made with.</summary>
internal static class Provenance
{
    private static readonly string[] Packages = ["Microsoft.DotNet.Interactive", "MathNet.Numerics", "Deedle", "Plotly.NET"];

    public static string Katex => Metadata("KatexVersion");

    public static IEnumerable<(string Name, string Version)> All()
    {
        string[] restored = [.. JsonNode.Parse(File.ReadAllText(Path.ChangeExtension(typeof(Provenance).Assembly.Location, ".deps.json")))!["libraries"]!.AsObject().Select(library => library.Key)];
        return
        [
            ("Workbook", typeof(Provenance).Assembly.GetName().Version!.ToString(3)),
            ("Seed", $"{NotebookSetup.Seed}"),
            (".NET SDK", Metadata("SdkVersion")),
            ("Runtime", $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}"),
            .. restored.Select(library => library.Split('/')).Where(parts => Packages.Contains(parts[0])).Select(parts => (parts[0], parts[1])),
            ("KaTeX", Katex),
        ];
    }

    private static string Metadata(string key) => typeof(Provenance).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == key).Value!;
}
