using System.Text.RegularExpressions;
using CsvHelper;

namespace Inventory.Workbook.Files;

/// <summary>Finds the character between a text file's fields, from the start of the file.</summary>
internal static partial class Delimiters
{
    private const int LinesSampled = 200;

    // A comma loses a tie, as it may be a decimal mark.
    private static readonly char[] Usual = ['\t', ';', ',', '|'];

    /// <summary>Excel reads a first line such as "sep=;" as the delimiter.</summary>
    public static char? Declared(string start) =>
        start is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char mark, '\r' or '\n', ..] ? mark : null;

    /// <summary>The delimiter that splits the most lines into one same number of fields.</summary>
    public static char Guess(string start)
    {
        if (IsOneColumnWithCommas(start))
        {
            return ';';
        }

        // Counting is much quicker than parsing, and gives the same unless a field is quoted.
        List<string> lines = FirstLines(start);
        bool hasQuotes = lines.Exists(line => line.Contains('"', StringComparison.Ordinal));
        List<int> Widths(char mark) => hasQuotes
            ? ParsedWidths(start, mark)
            : lines.ConvertAll(line => line.AsSpan().Count(mark) + 1);

        var best = Usual.Select(mark => (Mark: mark, Lines: LinesAlike(Widths(mark)))).MaxBy(each => each.Lines);
        return best.Lines > 0 ? best.Mark : ',';
    }

    private static int LinesAlike(List<int> widths) =>
        widths.Where(width => width > 1).CountBy(width => width).Max(count => (int?)count.Value) ?? 0;

    private static List<string> FirstLines(string start)
    {
        using StringReader reader = new(start);
        List<string> lines = [];
        while (lines.Count < LinesSampled && reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }

    private static List<int> ParsedWidths(string start, char delimiter)
    {
        using CsvParser parser = TextSheet.Parser(new StringReader(start), delimiter);
        List<int> widths = [];
        while (widths.Count < LinesSampled && parser.Read())
        {
            widths.Add(parser.Count);
        }

        return widths;
    }

    // Numbers such as 1,5 under a heading with no comma, or among numbers with none, are one column and not two.
    private static bool IsOneColumnWithCommas(string start)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[] lines = [.. start.Split(['\r', '\n'], LinesSampled + 1, Tidy).Take(LinesSampled)];
        string[] numbers = [.. lines.SkipWhile(line => !OneNumber().IsMatch(line))];
        if (!numbers.All(OneNumber().IsMatch) || !numbers.Any(HasComma))
        {
            return false;
        }

        bool hasHeading = numbers.Length < lines.Length;
        return hasHeading ? !HasComma(lines[^(numbers.Length + 1)]) : !numbers.All(HasComma);
    }

    private static bool HasComma(string line) => line.Contains(',', StringComparison.Ordinal);

    [GeneratedRegex("^-?[0-9][0-9. ]*(,[0-9][0-9.]*)?$")]
    private static partial Regex OneNumber();
}
