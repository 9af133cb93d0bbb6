using System.Collections;
using System.Reflection;
using Inventory.Workbook;
using Inventory.Workbook.Display;
using Inventory.Workbook.Tables;

namespace Inventory.Cells.Running;

/// <summary>A value as a page shows it: the library's outputs as the kernel does, and any other as text.</summary>
internal static class ValueOutput
{
    private const int MostItems = 100;
    private const int DeepestLevel = 3;
    private const int LongestText = 100_000;
    private const string More = "…";

    public static ShownOutput Of(object? value) => value switch
    {
        Table table => new(Render(table, Mime.Html), Render(table, Mime.Csv)),
        IOutput output => new(Render(output, Mime.Html)),
        not null when IsFrame(value) => new(NotebookSetup.FrameHtml(value)),
        _ => Plain(Shortened(Text(value, level: 0))),
    };

    public static ShownOutput Plain(string text) => new($"<pre class=\"output\">{Html.Escape(text)}</pre>");

    // To name the type itself would load Deedle for every output.
    private static bool IsFrame(object value) => value.GetType().GetInterface("Deedle.IFrame") is not null;

    private static string Render(IOutput output, string mimeType) => output.Render(mimeType);

    private static string Shortened(string text) => text.Length > LongestText ? text[..LongestText] + More : text;

    private static string Text(object? value, int level) => value switch
    {
        null => "null",
        string text => text,
        _ when HasOwnText(value) => $"{value}",
        _ when level == DeepestLevel => More,
        IEnumerable items => List(items, level),
        _ => Properties(value, level),
    };

    private static bool HasOwnText(object value)
    {
        Type? author = value.GetType().GetMethod(nameof(ToString), [])?.DeclaringType;
        return author != typeof(object) && author != typeof(ValueType);
    }

    // A sequence may have no end.
    private static string List(IEnumerable items, int level)
    {
        object?[] first = [.. items.Cast<object?>().Take(MostItems + 1)];
        IEnumerable<string> texts = first.Select((item, i) => i < MostItems ? Text(item, level + 1) : More);
        bool fitsALine = level > 0 || first.All(item => item is null or IConvertible);
        return fitsALine ? $"[{string.Join(", ", texts)}]" : string.Join('\n', texts);
    }

    private static string Properties(object value, int level)
    {
        const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance;
        Type type = value.GetType();
        IEnumerable<string> fields = type.GetFields(Visible)
            .Select(field => $"{field.Name} = {Text(field.GetValue(value), level + 1)}");
        IEnumerable<string> properties = type.GetProperties(Visible)
            .Where(property => property.CanRead && property.GetIndexParameters().Length == 0)
            .Select(property => $"{property.Name} = {PropertyText(property, value, level + 1)}");
        return $"{type.Name} {{ {string.Join(", ", fields.Concat(properties))} }}";
    }

    private static string PropertyText(PropertyInfo property, object owner, int level)
    {
        try
        {
            return Text(property.GetValue(owner), level);
        }
        catch (Exception error) when (error is TargetInvocationException or NotSupportedException)
        {
            return $"({error.GetBaseException().Message})";
        }
    }
}
