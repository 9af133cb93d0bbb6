namespace Inventory.Workbook.Verdicts;

/// <summary>Where a published number stands: a folder and a file under data/published, a case and a quantity.</summary>
internal readonly record struct CellKey(string Source, string Table, string Case, string Quantity)
{
    /// <summary>The parts of a case written as "A=70;h=0.6".</summary>
    public IEnumerable<(string Name, string Value)> Inputs =>
        Case.Split(';').Select(input => input.Split('=', 2)).Select(sides => (sides[0], sides[^1]));

    public override string ToString() => $"{Source}/{Table}, case {Case}, quantity {Quantity}";
}
