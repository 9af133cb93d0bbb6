using System.Reflection;
using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using Inventory.Workbook;

namespace Inventory.Cli.Site;

/// <summary>What a run was made with.</summary>
internal static class Provenance
{
    private static readonly Assembly Tool = typeof(Provenance).Assembly;
    private static readonly string[] Packages =
        ["Microsoft.DotNet.Interactive", "MathNet.Numerics", "Deedle", "Plotly.NET"];

    public static string Katex => Metadata("KatexVersion");

    public static IEnumerable<(string Name, string Version)> All() =>
    [
        ("Workbook", Tool.GetName().Version!.ToString(3)),
        ("Seed", $"{NotebookSetup.Seed}"),
        (".NET SDK", Metadata("SdkVersion")),
        ("Runtime", $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}"),
        .. RestoredPackages().Where(package => Packages.Contains(package.Name)),
        ("KaTeX", Katex),
    ];

    // The build lists them beside the tool, each as "name/version".
    private static IEnumerable<(string Name, string Version)> RestoredPackages()
    {
        string dependencies = File.ReadAllText(Path.ChangeExtension(Tool.Location, ".deps.json"));
        JsonObject libraries = JsonNode.Parse(dependencies)!["libraries"]!.AsObject();
        return libraries.Select(library => library.Key.Split('/')).Select(parts => (parts[0], parts[1]));
    }

    private static string Metadata(string key) =>
        Tool.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == key).Value!;
}
