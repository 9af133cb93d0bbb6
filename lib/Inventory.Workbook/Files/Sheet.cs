using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Inventory.Workbook.Files;

/// <summary>A row that is not blank, and the line on which it starts.</summary>
internal readonly record struct SheetRow(int Line, string[] Cells)
{
    /// <summary>The trimmed text of a cell; empty beyond the end of the row.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column].Trim() : "";
}

/// <summary>A user's table, streamed row by row, however it was saved.</summary>
internal sealed class Sheet : IDisposable
{
    private const int LongestField = 1 << 20;
    private static readonly char[] Delimiters = ['\t', ';', ',', '|'];

    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly int linesToSkip;

    public Sheet(string path, ReadOptions options)
    {
        Name = path;
        stream = Open(path);
        try
        {
            encoding = options.Encoding is { } name ? TextEncoding.Named(name) : TextEncoding.Detect(stream);
            string start = Start();
            if (start.Contains('\0', StringComparison.Ordinal))
            {
                throw new InputException($"{path} is not a text file; save it as CSV.");
            }

            // Excel reads a first line such as "sep=;" as the delimiter.
            char? declared = start is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark, '\r' or '\n', ..] ? mark : null;
            linesToSkip = declared is null ? 0 : 1;
            Delimiter = options.Delimiter ?? declared ?? Guess(start);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Name { get; }

    public char Delimiter { get; }

    /// <summary>Reads from the top each time.</summary>
    public IEnumerable<SheetRow> Rows()
    {
        using StreamReader reader = Reader();
        using CsvParser parser = Parser(reader, Delimiter);
        for (int line = 1; Next(parser, line); line = parser.RawRow + 1)
        {
            string[] cells = parser.Record!;
            if (parser.RawRow > line && parser.RawRecord.Count('"') % 2 == 1)
            {
                throw Unclosed(line);
            }

            if (line > linesToSkip && !cells.All(string.IsNullOrWhiteSpace))
            {
                yield return new(line, cells);
            }
        }
    }

    public void Dispose() => stream.Dispose();

    private static Stream Open(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path) ? $"{path} is a folder; give a file." : $"{path} does not exist; check the path.");
        }

        // Excel keeps an open workbook locked against readers that do not allow writing.
        FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            MemoryStream copy = new();
            file.CopyTo(copy);
            copy.Position = 0;
            return copy;
        }
    }

    private static CsvParser Parser(TextReader reader, char delimiter) => new(reader, new CsvConfiguration(CultureInfo.InvariantCulture)
    {
        Delimiter = delimiter.ToString(),
        BadDataFound = null,
        IgnoreBlankLines = false,
        MaxFieldSize = LongestField,
        TrimOptions = TrimOptions.Trim,
        BufferSize = 1 << 16,
    });

    // The delimiter that splits the most lines into one same number of fields. A comma loses a tie, as it may be a decimal mark.
    private static char Guess(string start)
    {
        int Score(char delimiter)
        {
            using CsvParser parser = Parser(new StringReader(start), delimiter);
            List<int> widths = [];
            while (widths.Count < 200 && parser.Read())
            {
                widths.Add(parser.Count);
            }

            return widths.Where(width => width > 1).CountBy(width => width).Select(count => count.Value).DefaultIfEmpty(0).Max();
        }

        char best = Delimiters.MaxBy(Score);
        return Score(best) > 0 ? best : ',';
    }

    private bool Next(CsvParser parser, int line)
    {
        try
        {
            return parser.Read();
        }
        catch (MaxFieldSizeException)
        {
            throw Unclosed(line);
        }
    }

    private InputException Unclosed(int line) => new($"{Name}, line {line}: a field never ends; close or remove its opening quotation mark.");

    private string Start()
    {
        using StreamReader reader = Reader();
        char[] buffer = new char[1 << 18];
        return new(buffer, 0, reader.ReadBlock(buffer));
    }

    private StreamReader Reader()
    {
        stream.Position = 0;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
    }
}
