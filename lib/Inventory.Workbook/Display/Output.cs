namespace Inventory.Workbook.Display;

/// <summary>The MIME types of a notebook output. The last four carry what the runner collects.</summary>
internal static class Mime
{
    public const string Html = "text/html";
    public const string Text = "text/plain";
    public const string Png = "image/png";
    public const string Csv = "text/csv";
    public const string Audit = "application/x-inventory-audit";
    public const string Figure = "application/x-inventory-figure";
    public const string Scripts = "application/x-inventory-scripts";
}

/// <summary>Something that a notebook cell can show.</summary>
internal interface IOutput
{
    string Render(string mimeType);
}

/// <summary>.NET Interactive finds this attribute by its name, so the library needs no reference to the kernel.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TypeFormatterSourceAttribute(Type formatterSourceType, params string[] preferredMimeTypes) : Attribute
{
    public Type FormatterSourceType { get; } = formatterSourceType;

    public string[] PreferredMimeTypes { get; } = preferredMimeTypes;
}

internal sealed class OutputFormatters
{
    private readonly string[] mimeTypes = [Mime.Html, Mime.Text, Mime.Csv, Mime.Audit, Mime.Figure, Mime.Scripts];

    public IEnumerable<object> CreateTypeFormatters() => mimeTypes.Select(mimeType => new Formatter(mimeType));

    internal sealed class Formatter(string mimeType)
    {
        public string MimeType { get; } = mimeType;

        public bool Format(object instance, TextWriter writer)
        {
            if (instance is IOutput output)
            {
                writer.Write(output.Render(MimeType));
            }

            return instance is IOutput;
        }
    }
}
