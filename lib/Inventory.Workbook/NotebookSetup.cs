using System.Globalization;
using System.Reflection;
using Inventory.Workbook.Display;
using Inventory.Workbook.Tables;

namespace Inventory.Workbook;

/// <summary>What every notebook needs before its first result.</summary>
public static class NotebookSetup
{
    /// <summary>The seed of every random result in the notebooks.</summary>
    public const ulong Seed = 2016;

    /// <summary>
    /// Fixes the culture, and returns the script and styles that figures and tables need. Display the result once.
    /// </summary>
    public static object Start()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        return new Scripts();
    }

    /// <summary>A Deedle frame of any key types as an HTML table, for the kernel's formatter.</summary>
    public static string FrameHtml(object frame)
    {
        // The key types are known only at run time.
        Type[] keyTypes = frame.GetType().GenericTypeArguments;
        MethodInfo ofFrame = typeof(Table).GetMethods()
            .Single(method => method.Name == nameof(Table.Of) && method.GetGenericArguments().Length == 2);
        var table = (IOutput)ofFrame.MakeGenericMethod(keyTypes).Invoke(null, ["", frame])!;
        return table.Render(Mime.Html);
    }

    [TypeFormatterSource(typeof(OutputFormatters), Mime.Html, Mime.Scripts)]
    private sealed class Scripts : IOutput
    {
        // One process may start many notebooks.
        private static readonly Lazy<string> Markup =
            new(() => $"<style>{Resources.OutputStyles}</style><script>{Resources.FigureScript}</script>");

        public string Render(string mimeType) => mimeType == Mime.Html ? Markup.Value : "plotly.js";
    }
}
