using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Inventory.Workbook.Files;

/// <summary>Delimited text, in any common encoding.</summary>
internal sealed partial class TextSheet : Sheet
{
    private const int LongestField = 1 << 20;
    private static readonly char[] Delimiters = ['\t', ';', ',', '|'];

    private readonly Encoding encoding;
    private readonly OptionNames names;
    private readonly int linesToSkip;
    private readonly bool guessedCodePage;

    public TextSheet(string path, Stream stream, ReadOptions options)
        : base(path, stream)
    {
        names = options.Names;
        encoding = options.Encoding is { } name ? TextEncoding.Named(name, names) : TextEncoding.Detect(stream);
        guessedCodePage = options.Encoding is null && encoding.CodePage == 1252;
        string start = Start();
        if (start.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException($"{path} is neither text nor an Excel workbook; save it as CSV or xlsx.");
        }

        // Excel reads a first line such as "sep=;" as the delimiter.
        char? declared = start is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var mark, '\r' or '\n', ..] ? mark : null;
        linesToSkip = declared is null ? 0 : 1;
        Delimiter = options.Delimiter ?? declared ?? (IsOneColumnWithCommas(start) ? ';' : Guess(start));
    }

    public override char Delimiter { get; }

    public override string Format => $"{encoding.WebName} text with {(Delimiter == '\t' ? "tabs" : $"'{Delimiter}'")} between fields";

    public override string? Doubt => guessedCodePage ? $"{Name} is not UTF-8, so it is read as Windows-1252. If names look wrong, give {names.Encoding}." : null;

    public override IEnumerable<SheetRow> Rows()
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

    // Numbers such as 1,5 under a heading with no comma, or among numbers with none, are one column and not two.
    private static bool IsOneColumnWithCommas(string start)
    {
        string[] lines = [.. start.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Take(200)];
        string[] numbers = [.. lines.SkipWhile(line => !OneNumber().IsMatch(line))];
        return numbers.All(OneNumber().IsMatch) && numbers.Any(line => line.Contains(',', StringComparison.Ordinal))
            && lines.TakeLast(numbers.Length + 1) is var table && table.Any(line => !line.Contains(',', StringComparison.Ordinal))
            && table.First() is var first && (OneNumber().IsMatch(first) || !first.Contains(',', StringComparison.Ordinal));
    }

    [GeneratedRegex("^-?[0-9][0-9. ]*(,[0-9][0-9.]*)?$")]
    private static partial Regex OneNumber();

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
        Stream.Position = 0;
        return new(Stream, encoding, detectEncodingFromByteOrderMarks: true, 1 << 16, leaveOpen: true);
    }
}
