using System.Globalization;
using Inventory.Workbook.Files;

namespace Inventory.Workbook.Auditing;

internal sealed record PublishedCell(CellKey Key, string Printed);

/// <summary>A known difference: the printed value, ours, and why they differ.</summary>
internal sealed record Erratum(string Printed, string Computed, string Cause);

/// <summary>A workbook's data folder: the printed numbers and the errata.</summary>
internal sealed class PublishedData(string folder)
{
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

        throw new InputException("No data/published folder is in or above the current folder; run the notebook inside a workbook.");
    }

    public IEnumerable<PublishedCell> AllCells() => !Directory.Exists(Published) ? [] :
        from source in Directory.GetDirectories(Published).Order(StringComparer.Ordinal)
        from file in Directory.GetFiles(source, "*.csv").Order(StringComparer.Ordinal)
        from cell in Cells(Path.GetFileName(source), Path.GetFileNameWithoutExtension(file))
        select cell;

    public List<PublishedCell> Cells(string source, string table) =>
        [.. Read(Path.Combine(Published, source, table + ".csv"), "case,quantity,printed,note", keys: 2, numbers: 1)
            .Select(row => new PublishedCell(new(source, table, row[0], row[1]), row[2]))];

    public Dictionary<CellKey, Erratum> Errata()
    {
        string path = Path.Combine(folder, "errata.csv");
        return !File.Exists(path) ? [] : Read(path, "source,table,case,quantity,printed,computed,cause", keys: 4, numbers: 2)
            .ToDictionary(row => new CellKey(row[0], row[1], row[2], row[3]), row => new Erratum(row[4], row[5], row[6]));
    }

    private static List<string[]> Read(string path, string header, int keys, int numbers)
    {
        if (!File.Exists(path))
        {
            throw new InputException($"{path} does not exist; check the names of the source and the table.");
        }

        List<string[]> rows = Csv.Parse(File.ReadAllText(path));
        if (rows.Count == 0 || string.Join(',', rows[0]) != header)
        {
            throw new InputException($"{path} must start with the line {header}.");
        }

        HashSet<string> seen = [];
        foreach (string[] row in rows.Skip(1))
        {
            string? fault = row.Length != rows[0].Length ? $"needs {rows[0].Length} fields"
                : !row.Skip(keys).Take(numbers).All(IsDecimal) ? "needs plain decimal numbers, such as 12.34"
                : !seen.Add(string.Join(',', row[..keys])) ? "repeats an earlier cell; remove one"
                : null;
            if (fault is not null)
            {
                throw new InputException($"In {path}, the row '{string.Join(',', row)}' {fault}.");
            }
        }

        return rows[1..];
    }

    private static bool IsDecimal(string text) =>
        text.Length == 0 || decimal.TryParse(text, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out _);
}
