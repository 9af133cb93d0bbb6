using System.Globalization;
using System.Text;
using Inventory.Workbook.Files;
using Inventory.Workbook.Sales;

namespace Inventory.Cli.Solving;

/// <summary>Streams a table of cases through a model on all cores, keeping the rows in order.</summary>
internal sealed class CaseSolver
{
    private const int RowsSampled = 2000;
    private const int LargestBatch = 128;

    private readonly CaseModel model;
    private readonly Sheet sheet;
    private readonly Header header;
    private readonly NumberReader numbers;
    private readonly int[] numeric;
    private readonly int width;

    public CaseSolver(CaseModel model, Sheet sheet, ReadOptions options)
    {
        (this.model, this.sheet) = (model, sheet);
        header = new(sheet, model.Inputs);
        string[] missing = [.. model.Required.Except(header.Columns.Keys), .. model.OneOf.Length == 0 || model.OneOf.Any(header.Columns.ContainsKey) ? [] : new[] { string.Join(" or ", model.OneOf) }];
        if (missing.Length > 0)
        {
            throw new InputException($"{sheet.Name}, line {header.Row.Line}: the header lacks {string.Join(", ", missing)}. 'solve {model.Name}' reads {model.Usage}.");
        }

        numeric = [.. header.Columns.Where(column => !CaseModel.Words.Contains(column.Key)).Select(column => column.Value)];
        SheetRow[] sample = [.. Body().Take(RowsSampled)];
        numbers = NumberReader.For(sheet, options, sample.SelectMany(row => numeric.Select(column => row[column])));

        // Spreadsheets leave empty columns at the right.
        width = header.Row.Cells.Length;
        while (header.Row[width - 1].Length == 0 && sample.All(row => row[width - 1].Length == 0))
        {
            width--;
        }
    }

    public long Rows { get; private set; }

    public long Failures { get; private set; }

    public string? FirstError { get; private set; }

    public void Solve(TextWriter writer, CancellationToken interrupt)
    {
        writer.Write(Csv.Document([OutputHeader()]));
        Queue<Task<Batch>> pending = [];
        void WriteOldest()
        {
            Batch batch = pending.Dequeue().WaitAsync(interrupt).GetAwaiter().GetResult();
            writer.Write(batch.Text);
            (Rows, Failures, FirstError) = (Rows + batch.Rows, Failures + batch.Failures, FirstError ?? batch.FirstError);
        }

        foreach (SheetRow[] rows in Batches())
        {
            interrupt.ThrowIfCancellationRequested();
            pending.Enqueue(Task.Run(() => Solve(rows), interrupt));
            if (pending.Count > 4 * Environment.ProcessorCount)
            {
                WriteOldest();
            }
        }

        while (pending.Count > 0)
        {
            WriteOldest();
        }
    }

    private IEnumerable<SheetRow> Body() => sheet.Rows().Where(row => row.Line > header.Row.Line);

    // Batches start small, so that a short file of slow cases still uses every core.
    private IEnumerable<SheetRow[]> Batches()
    {
        List<SheetRow> batch = [];
        int size = 1;
        foreach (SheetRow row in Body())
        {
            batch.Add(row);
            if (batch.Count == size)
            {
                yield return [.. batch];
                batch.Clear();
                size = Math.Min(size + 1, LargestBatch);
            }
        }

        yield return [.. batch];
    }

    // An input column named like a result keeps its values under another name.
    private List<string> OutputHeader()
    {
        string[] appended = [.. model.Results, "note", "error"];
        List<string> names = [.. Enumerable.Range(0, width).Select(column => header.Columns.FirstOrDefault(known => known.Value == column).Key ?? header.Row[column])];
        for (int i = 0; i < width; i++)
        {
            if (appended.Contains(names[i], StringComparer.OrdinalIgnoreCase))
            {
                string renamed = names[i];
                do
                {
                    renamed = "input_" + renamed;
                }
                while (names.Contains(renamed));
                Console.Error.WriteLine($"Column {names[i]} is also a result, so the file's own values are kept as {renamed}.");
                names[i] = renamed;
            }
        }

        return [.. names, .. appended];
    }

    private Batch Solve(SheetRow[] rows)
    {
        StringBuilder text = new(rows.Length * 200);
        int failures = 0;
        string? firstError = null;
        foreach (SheetRow row in rows)
        {
            string[] echo = row.Cells;
            var (answer, error) = Solve(row, ref echo);
            (failures, firstError) = error is null ? (failures, firstError) : (failures + 1, firstError ?? error);
            for (int column = 0; column < width; column++)
            {
                text.Append(column < echo.Length ? Csv.Field(echo[column]) : "").Append(',');
            }

            for (int result = 0; result < model.Results.Length; result++)
            {
                (answer.Values?[result] is { } value ? text.Append(CultureInfo.InvariantCulture, $"{value + 0.0}") : text).Append(',');
            }

            text.Append(Csv.Field(answer.Note ?? "")).Append(',').Append(Csv.Field(error ?? "")).Append('\n');
        }

        return new(text, rows.Length, failures, firstError);
    }

    private (Answer Answer, string? Error) Solve(SheetRow row, ref string[] echo)
    {
        try
        {
            if (row.Cells.Length > width && row.Reach > width)
            {
                throw new FormatException($"The row has {row.Cells.Length} fields and the header {width}; put quotation marks around a value that contains the delimiter.");
            }

            RewriteNumbers(row, ref echo);
            Answer answer = model.Solve(new(row, header, numbers));
            return Array.TrueForAll(answer.Values, value => double.IsFinite(value ?? 0))
                ? (answer, null)
                : throw new ArithmeticException("The inputs differ too much in size for double precision; check their units.");
        }
        catch (Exception error) when (error is ArgumentException or FormatException or ArithmeticException)
        {
            return IsNoCase(row) ? (default(Answer) with { Note = "This row holds totals or units, so it is not solved." }, null) : (default, $"Line {row.Line}: {error.Message}");
        }
    }

    private bool IsNoCase(SheetRow row) =>
        Vocabulary.IsTotal(row[0]) || (row.Line == header.Row.Line + 1 && !row.Cells.Any(cell => NumberReader.IsNumber(cell.Trim())) && numeric.All(column => row[column].Length > 0));

    // The output has decimal points throughout, so a 0,6 that was read must not be echoed as it came.
    private void RewriteNumbers(SheetRow row, ref string[] echo)
    {
        foreach (int column in numeric)
        {
            if (!numbers.IsPlain(row[column]))
            {
                echo = echo == row.Cells ? [.. echo] : echo;
                echo[column] = (numbers.Parse(row[column], header.Row[column]) + 0.0).ToString(CultureInfo.InvariantCulture);
            }
        }
    }

    private sealed record Batch(StringBuilder Text, int Rows, int Failures, string? FirstError);
}
