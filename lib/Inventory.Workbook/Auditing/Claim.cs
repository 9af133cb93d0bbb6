namespace Inventory.Workbook.Auditing;

/// <summary>A number that a source states in its text, and ours.</summary>
/// <param name="Statement">What the number is, in words.</param>
/// <param name="Case">Its case, as written in the published file.</param>
/// <param name="Quantity">Its quantity there.</param>
/// <param name="Value">Ours: an int for a count, else a double.</param>
public sealed record Claim(string Statement, string Case, string Quantity, object Value);
