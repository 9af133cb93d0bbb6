using System.Reflection;

namespace Inventory.Workbook.Display;

/// <summary>The script and styles that outputs need, in Jupyter and on the site alike.</summary>
internal static class Resources
{
    // plotly.js opens by citing a file that no page has beside it.
    private const string LicenceCitation = "/*! For license information please see plotly.min.js.LICENSE.txt */";
    private const string ScriptNoticesStart = "PART 1.";
    private const string ScriptNoticesEnd = "PART 2.";

    public static string OutputStyles => Read(typeof(Resources).Assembly, "outputs.css");

    // Jupyter's module loader would capture plotly.js, so hide it while the script runs.
    public static string FigureScript => string.Join(
        '\n',
        $"/*\n{ScriptNotices}*/",
        "(function (define, exports, module) {",
        Read(typeof(Plotly.NET.Trace).Assembly, ".min.js").Replace(LicenceCitation, "", StringComparison.Ordinal),
        "})();",
        Read(typeof(Resources).Assembly, "figures.js"));

    // A page may travel alone, so its script carries the notices itself.
    private static string ScriptNotices
    {
        get
        {
            string notices = Read(typeof(Resources).Assembly, "THIRD-PARTY-NOTICES.txt");
            int start = notices.IndexOf(ScriptNoticesStart, StringComparison.Ordinal) + ScriptNoticesStart.Length;
            int end = notices.IndexOf(ScriptNoticesEnd, StringComparison.Ordinal);
            return notices[start..end];
        }
    }

    public static string Read(Assembly assembly, string ending)
    {
        string[] names = assembly.GetManifestResourceNames();
        string name = names.Single(name => name.EndsWith(ending, StringComparison.Ordinal));
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
