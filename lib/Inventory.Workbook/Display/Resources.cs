using System.Reflection;

namespace Inventory.Workbook.Display;

/// <summary>The script and styles that outputs need, in Jupyter and on the site alike.</summary>
internal static class Resources
{
    public static string OutputStyles => Read(typeof(Resources).Assembly, "outputs.css");

    // Jupyter's module loader would capture plotly.js, so hide it while the script runs.
    public static string FigureScript => string.Join(
        '\n',
        "(function (define, exports, module) {",
        Read(typeof(Plotly.NET.Trace).Assembly, ".min.js"),
        "})();",
        Read(typeof(Resources).Assembly, "figures.js"));

    public static string Read(Assembly assembly, string ending)
    {
        string[] names = assembly.GetManifestResourceNames();
        string name = names.Single(name => name.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
