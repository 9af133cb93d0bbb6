namespace Inventory.Cli.Solving;

/// <summary>What <c>solve</c> needs to know about a model.</summary>
/// <param name="Name">As typed after <c>solve</c>.</param>
/// <param name="Required">Columns that every file must have.</param>
/// <param name="OneOf">Columns of which a file must have at least one.</param>
/// <param name="Optional">Other columns that are read.</param>
/// <param name="Results">The appended columns, before note and error.</param>
/// <param name="Solve">Answers one row, or throws with the reason.</param>
internal sealed record CaseModel(
    string Name, string[] Required, string[] OneOf, string[] Optional, string[] Results, Func<Case, Answer> Solve)
{
    /// <summary>The input columns that hold words; the rest hold numbers.</summary>
    public static string[] Words { get; } = ["distribution", "method"];

    public string[] Inputs => [.. Required, .. OneOf, .. Optional];

    public string Usage => string.Join(", ", Required)
        + (OneOf.Length > 0 ? $"; one of {string.Join(", ", OneOf)}" : "")
        + (Optional.Length > 0 ? $"; where needed, {string.Join(", ", Optional)}" : "");
}

/// <summary>A value per result column, null where it does not apply, and the strained assumptions.</summary>
internal readonly record struct Answer(double?[] Values, string Note);
