using System.IO.Compression;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Inventory.Workbook.Files;

/// <summary>
/// The reader of an Excel file. It stands apart from <see cref="ExcelBook"/>, which any reading of a file mentions,
/// so that a live page reads a CSV without loading Excel's libraries.
/// </summary>
internal sealed class ExcelFile : IDisposable
{
    private const long LargestUnpacked = 2L << 30;

    private readonly string path;
    private readonly Stream stream;
    private readonly IExcelDataReader reader;
    private readonly bool isZipped;

    public ExcelFile(string path, Stream stream)
    {
        this.path = path;
        this.stream = stream;
        isZipped = stream.ReadByte() == 'P';
        TextEncoding.AllowCodePages();
        reader = Guarded(OpenReader);
    }

    /// <summary>The worksheets in order. Ask before moving to any.</summary>
    public IEnumerable<ExcelSheet> Sheets(ExcelBook book)
    {
        do
        {
            yield return new(path, stream, book)
            {
                Title = reader.Name ?? "",
                IsVisible = reader.VisibleState == "visible",
                LastLine = reader.RowCount,
            };
        }
        while (Guarded(reader.NextResult));
    }

    /// <summary>The reader, just before the first row of the worksheet with this index.</summary>
    public IExcelDataReader MoveTo(int sheet)
    {
        reader.Reset();
        for (int skipped = 0; skipped < sheet; skipped++)
        {
            Guarded(reader.NextResult);
        }

        return reader;
    }

    public HashSet<(int Line, int Column)> UncomputedCells(string title) =>
        isZipped ? Guarded(() => UncomputedFormulas.Find(stream, title)) : [];

    /// <summary>Turns the many ways in which a damaged workbook fails into one message.</summary>
    public T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(
                $"{path} cannot be read as an Excel workbook; it may be damaged or have a password. "
                + "Save it again as xlsx or CSV.");
        }
    }

    public void Dispose() => reader.Dispose();

    private static bool IsDamage(Exception error) =>
        error is ExcelReaderException or InvalidDataException or XmlException or FormatException or ArgumentException
            or InvalidOperationException or NullReferenceException or IndexOutOfRangeException or NotSupportedException;

    private IExcelDataReader OpenReader()
    {
        if (isZipped)
        {
            using ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (archive.Entries.Sum(entry => (double)entry.Length) > LargestUnpacked)
            {
                throw new InputException(
                    $"{path} unpacks to more than {LargestUnpacked >> 20} MB; save the sheet as CSV.");
            }
        }

        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
    }
}
