namespace Inventory.Workbook.Display;

/// <summary>Something that a notebook cell can show.</summary>
internal interface IOutput
{
    string Render(string mimeType);
}

/// <summary>.NET Interactive finds this by its name, so the library needs no reference to the kernel.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TypeFormatterSourceAttribute(Type formatterSourceType, params string[] preferredMimeTypes)
    : Attribute
{
    public Type FormatterSourceType { get; } = formatterSourceType;

    public string[] PreferredMimeTypes { get; } = preferredMimeTypes;
}

/// <summary>The kernel calls these members by their names, to show an <see cref="IOutput"/>.</summary>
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
