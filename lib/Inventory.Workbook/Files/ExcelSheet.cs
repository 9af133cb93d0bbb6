using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Inventory.Workbook.Files;

/// <summary>One worksheet, with its cells turned into the text that a clean CSV would hold.</summary>
internal sealed class ExcelSheet : Sheet
{
    private const long LargestUnpacked = 2L << 30;

    private readonly IExcelDataReader reader;
    private readonly (int Index, string Name, int Rows) chosen;
    private readonly int sheetCount;
    private readonly OptionNames names;

    public ExcelSheet(string path, Stream stream, string? name, OptionNames names)
        : base(path, stream)
    {
        this.names = names;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        reader = Guarded(() => ExcelReaderFactory.CreateReader(Bounded(stream), new() { LeaveOpen = true }));
        List<(int Index, string Name, int Rows)> sheets = [];
        do
        {
            sheets.Add((sheets.Count, reader.Name ?? "", reader.VisibleState == "visible" ? reader.RowCount : -1));
        }
        while (Guarded(reader.NextResult));
        sheetCount = sheets.Count;
        chosen = name is null ? sheets.MaxBy(sheet => sheet.Rows) : sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (chosen.Name is null)
        {
            throw new InputException($"{names.Sheet} is '{name}'; {path} has {string.Join(", ", sheets.Select(sheet => sheet.Name))}.");
        }
    }

    public override string Format => $"the worksheet '{chosen.Name}'" + (sheetCount > 1 ? $", one of {sheetCount} ({names.Sheet} picks another)" : "");

    public override IEnumerable<SheetRow> Rows()
    {
        reader.Reset();
        for (int skipped = 0; skipped < chosen.Index; skipped++)
        {
            reader.NextResult();
        }

        for (int line = 1; Guarded(reader.Read); line++)
        {
            string[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(Text)];
            if (!cells.All(string.IsNullOrWhiteSpace))
            {
                yield return new(line, cells);
            }
        }
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    private Stream Bounded(Stream stream)
    {
        if (stream.ReadByte() == 'P')
        {
            using ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
            {
                throw new InputException($"{Name} unpacks to more than {LargestUnpacked >> 20} MB; save the sheet as CSV.");
            }
        }

        stream.Position = 0;
        return stream;
    }

    private string Text(int column) => reader.GetValue(column) switch
    {
        // A cell with a formula error reads as empty too.
        null => "",
        DateTime date => date.ToString(date.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),

        // A code such as 00123 is often the number 123 with the format 00000.
        double number when double.IsInteger(number) && reader.GetNumberFormatString(column) is ['0', '0', ..] format && format.All(digit => digit == '0') =>
            number.ToString(format, CultureInfo.InvariantCulture),

        // A further 0 keeps 1.234 from being read as thousands.
        double number => number.ToString(CultureInfo.InvariantCulture) is var text && text is [.., '.', _, _, _] && Math.Abs(number) is >= 1 and < 1000 ? text + "0" : text,
        var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
    };

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException or FormatException or ArgumentException or InvalidOperationException
            or NullReferenceException or IndexOutOfRangeException or NotSupportedException)
        {
            throw new InputException($"{Name} cannot be read as an Excel workbook; it may be damaged or have a password. Save it again as xlsx or CSV.");
        }
    }
}
