using Inventory.Workbook.Files;
using static Inventory.Workbook.Sales.DateColumn;

namespace Inventory.Workbook.Sales;

/// <summary>Puts each period label of a file in a slot of the file's own spacing, and each slot in a period of the plan.</summary>
internal sealed class Timeline
{
    public const int Unreadable = -1;
    public const int Outside = -2;
    private const int MostSlots = 200_000;
    private const int MostYears = 60;

    private readonly string file;
    private readonly OptionNames names;
    private readonly List<(string Text, int Line)> labels;

    public Timeline(string file, Ledger ledger, HistoryOptions options, bool fillsGaps, Period? counts)
    {
        (this.file, labels) = (file, ledger.Labels);
        names = options.Names;
        int?[] indexes = [.. labels.Select(label => Vocabulary.NumberedPeriod.Is(label.Text) && int.TryParse(Header.Key(label.Text).SkipWhile(char.IsLetter).ToArray(), out int number) ? number : (int?)null)];
        bool counted = ledger.IsUndated || (indexes.Min() < 1900 && !labels.Exists(label => DateText.IsDate(label.Text)));
        (Period spacing, Period period, int first, int last) = (default, default, 0, 0);
        Func<int, int> group;
        if (counted)
        {
            (first, last) = (indexes.Min() ?? 0, indexes.Max() ?? 0);
            int size = options is not { From: null, To: null } ? 0 : options.Period is null || options.Period == (counts ?? Period.Day) ? 1 : (counts, options.Period) is (null, Period.Week) ? 7 : 0;
            (group, Unit) = size > 0
                ? ((Func<int, int>)(index => (index - first + size) / size), (options.Period ?? counts) is { } named ? Wording.Name(named) : "period")
                : throw new InputException($"{file} has no dates, so this {names.Period}, {names.From} or {names.To} cannot apply; leave it out, or add a date column.");
        }
        else
        {
            var (dates, order) = Read(file, labels, options.DateOrder, names);
            (spacing, period) = Periods(dates, options.Period, fillsGaps);
            indexes = [.. dates.Select(date => date is { } known ? Index(known.First, spacing) : (int?)null)];
            (first, last) = Span(dates, options, spacing);
            (group, Unit) = (index => Index(Start(Math.Max(0, index), spacing), period), Wording.Name(period));
            Remarks.AddRange(order is { } chosen ? [$"Dates are read as {Wording.Name(chosen)}."] : []);
        }

        if (last - (long)first >= MostSlots)
        {
            throw new InputException($"{file} runs from period {first} to {last}, and the limit is {MostSlots} periods; check {names.DateColumn}.");
        }

        // A week or month that the file covers only in part would pass for a slump.
        int opening = group(first) + (group(first - 1) == group(first) && first > 0 ? 1 : 0), closing = group(last) - (group(last + 1) == group(last) ? 1 : 0);
        Length = closing >= opening ? closing - opening + 1 : throw new InputException($"{file} covers no whole {Unit}; choose a shorter {names.Period}.");
        PeriodOfSlot = [.. Enumerable.Range(first, last - first + 1).Select(index => group(index) - opening is var at && at >= 0 && at < Length ? at : Outside)];
        SlotOfLabel = [.. indexes.Select(index => index is not { } known ? Unreadable : known < first || known > last ? Outside : known - first)];
        FirstDay = counted ? null : Start(opening, period);
        Remarks.Insert(0, Wording.Count(Length, Unit) + (FirstDay is { } day ? $", from {Show(day)} to {Show(Start(closing + 1, period).AddDays(-1))}" : ", in order")
            + (PeriodOfSlot.Length > Length ? $", regrouped from {Wording.Name(spacing)}s." : "."));
        Remarks.AddRange(PeriodOfSlot.Count(Outside) is > 0 and var cut ? [$"Left out {Wording.Count(cut, Wording.Name(spacing))} at the ends that make no whole {Unit}."] : []);
        Remarks.AddRange(PeriodOfSlot.Length - SlotOfLabel.Where(slot => slot >= 0).Distinct().Count() is > 0 and var absent
            ? [$"The file has no row for {Wording.Count(absent, counted ? "period" : Wording.Name(spacing))}, taken as {(fillsGaps ? "zero" : "missing")}."] : []);
    }

    public int Length { get; }

    /// <summary>The name of a period, such as "week".</summary>
    public string Unit { get; }

    public DateOnly? FirstDay { get; }

    public int[] SlotOfLabel { get; }

    public int[] PeriodOfSlot { get; }

    public List<string> Remarks { get; } = [];

    public string Complaint(int label) => $"the date is '{Wording.Short(labels[label].Text)}'; write it like 2024-01-31.";

    private (Period Spacing, Period Period) Periods(Dated?[] dates, Period? wanted, bool fillsGaps)
    {
        if (!dates.Any(date => date is not null))
        {
            throw new InputException(labels.Count == 0 ? $"{file} has no rows of sales." : $"{file}, line {labels[0].Line}: {Complaint(0)} If that is not the date column, give {names.DateColumn}.");
        }

        // "Jan-05" is a month of 2005, unless that would scatter a run of days over decades.
        Period spacing = Spacing(dates), named = dates.Min(date => date?.Names)!.Value, period = wanted ?? spacing;
        Dated[] known = [.. dates.OfType<Dated>()];
        if (named == Period.Month && known.Length > 2 && labels.TrueForAll(label => label.Text.Count(char.IsAsciiDigit) <= 2) && known.Max(date => date.First.Year) - known.Min(date => date.First.Year) > 1 + (known.Length / 6))
        {
            throw new InputException($"{file}, line {labels[0].Line}: '{labels[0].Text}' seems to be a day with no year; write it like 2024-01-31.");
        }

        // Sales that happen to fall a week apart can still be daily.
        spacing = period < spacing && fillsGaps && period >= named ? period : spacing;
        return period < spacing || (spacing == Period.Week && period != Period.Week)
            ? throw new InputException($"{names.Period} is {Wording.Name(period)}, but {file} is in {Wording.Name(spacing)}s, which do not add up to that; leave {names.Period} out.")
            : (spacing, period);
    }

    private (int First, int Last) Span(Dated?[] dates, HistoryOptions options, Period spacing)
    {
        (DateOnly Day, int Label)[] days = [.. dates.Index().Where(date => date.Item is { } known && !(known.First < options.From) && !(known.First > options.To))
            .Select(date => (date.Item!.Value.First, date.Index)).Order()];
        if (days.Length == 0)
        {
            throw new InputException($"{file} has no row between {names.From} and {names.To}; widen them.");
        }

        DateOnly from = options.From ?? days[0].Day, to = options.To ?? days[^1].Day;
        int span = to.DayNumber - from.DayNumber, at = Enumerable.Range(0, days.Length).MaxBy(i => days[i].Day.DayNumber - days[Math.Max(0, i - 1)].Day.DayNumber);
        int gap = days[at].Day.DayNumber - days[Math.Max(0, at - 1)].Day.DayNumber, beyond = Math.Min(at, days.Length - at);
        bool early = at > 0 && at == beyond, stray = gap > 300 && gap > 30L * (span - gap) / days.Length && days.Length >= 10 && beyond <= 1 + (days.Length / 50) && 3 * gap > span;
        if (span > 366 * MostYears || (stray && (early ? options.From : options.To) is null))
        {
            var (text, line) = labels[days[early ? at - 1 : at].Label];
            throw new InputException($"{file}, line {line}: '{text}' lies {gap} days from the other dates, so the history runs from {Show(from)} to {Show(to)}. "
                + $"Correct a mistyped year, or set the span, of up to {MostYears} years, with {names.From} and {names.To}.");
        }

        return (Index(from, spacing), Index(to, spacing));
    }
}
