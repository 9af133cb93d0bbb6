using System.Globalization;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Verdicts;

/// <summary>A number as its source prints it; empty if it is illegible.</summary>
internal sealed record PublishedCell(CellKey Key, string Printed);

/// <summary>A known difference: the printed value, ours, and why they differ.</summary>
internal sealed record Erratum(string Printed, string Computed, string Cause)
{
    public DifferenceKind Kind { get; init; } = DifferenceKind.Unknown;
}

/// <summary>A workbook's data folder: the printed numbers and the errata.</summary>
internal sealed class PublishedData(string folder)
{
    private const string TableHeader = "case,quantity,printed,note";
    private const string ErrataHeader = "source,table,case,quantity,printed,computed,cause";
    private const string ErrataHeaderWithKind = ErrataHeader + ",kind";
    private const NumberStyles PlainDecimal = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    private string Published => Path.Combine(folder, "published");

    /// <summary>The data of the workbook that holds the current folder.</summary>
    public static PublishedData Nearest()
    {
        for (DirectoryInfo? place = new(Environment.CurrentDirectory); place is not null; place = place.Parent)
        {
            if (Directory.Exists(Path.Combine(place.FullName, "data", "published")))
            {
                return new(Path.Combine(place.FullName, "data"));
            }
        }

        throw new InputException(
            "No data/published folder is in or above the current folder; run the notebook inside a workbook.");
    }

    public IEnumerable<PublishedCell> AllCells()
    {
        string[] sources = Directory.Exists(Published) ? Directory.GetDirectories(Published) : [];
        return from source in sources.Order(StringComparer.Ordinal)
               from file in Directory.GetFiles(source, "*.csv").Order(StringComparer.Ordinal)
               from cell in Cells(Path.GetFileName(source), Path.GetFileNameWithoutExtension(file))
               select cell;
    }

    public List<PublishedCell> Cells(string source, string table)
    {
        string path = Path.Combine(Published, source, table + ".csv");
        List<string[]> rows = Read(path, [TableHeader], keys: 2, numbers: 1);
        return rows.ConvertAll(row =>
            new PublishedCell(new CellKey(source, table, Case: row[0], Quantity: row[1]), Printed: row[2]));
    }

    public Dictionary<CellKey, Erratum> Errata()
    {
        string path = Path.Combine(folder, "errata.csv");
        string[] headers = [ErrataHeaderWithKind, ErrataHeader];
        List<string[]> rows = File.Exists(path) ? Read(path, headers, keys: 4, numbers: 2) : [];
        return rows.ToDictionary(
            row => new CellKey(Source: row[0], Table: row[1], Case: row[2], Quantity: row[3]),
            row => new Erratum(Printed: row[4], Computed: row[5], Cause: row[6]) { Kind = KindOf(path, row) });
    }

    private static DifferenceKind KindOf(string path, string[] erratum)
    {
        string? field = erratum.ElementAtOrDefault(7);
        if (DifferenceKinds.Parse(field) is { } kind)
        {
            return kind;
        }

        string choices = string.Join(", ", DifferenceKinds.All.Select(DifferenceKinds.Word));
        throw BadRow(path, erratum, $"has the kind '{field}'; write one of {choices}");
    }

    /// <summary>The rows below the header. Each has so many fields that name a cell, then so many numbers.</summary>
    private static List<string[]> Read(string path, string[] headers, int keys, int numbers)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"{path} does not exist; check the names of the source and the table.");
        }

        List<string[]> rows = Csv.Parse(File.ReadAllText(path));
        if (rows.Count == 0 || !headers.Contains(string.Join(',', rows[0])))
        {
            throw new InputException($"{path} must start with the line {headers[0]}.");
        }

        HashSet<string> seen = [];
        foreach (string[] row in rows.Skip(1))
        {
            if (row.Length != rows[0].Length)
            {
                throw BadRow(path, row, $"needs {rows[0].Length} fields");
            }

            // The first number is the printed one; only ours can be infinite.
            if (!IsDecimalOrEmpty(row[keys]) || !row.Skip(keys).Take(numbers).All(IsComputedValue))
            {
                throw BadRow(path, row, "needs plain decimal numbers, such as 12.34");
            }

            if (!seen.Add(string.Join(',', row[..keys])))
            {
                throw BadRow(path, row, "repeats an earlier cell; remove one");
            }
        }

        return rows[1..];
    }

    private static InputException BadRow(string path, string[] row, string fault) =>
        new($"In {path}, the row '{string.Join(',', row)}' {fault}.");

    private static bool IsComputedValue(string text) => text is "Infinity" or "-Infinity" || IsDecimalOrEmpty(text);

    private static bool IsDecimalOrEmpty(string text) =>
        text.Length == 0 || decimal.TryParse(text, PlainDecimal, CultureInfo.InvariantCulture, out _);
}
