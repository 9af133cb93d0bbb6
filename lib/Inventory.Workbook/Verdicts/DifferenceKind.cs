namespace Inventory.Workbook.Verdicts;

/// <summary>Why a printed value is not ours, with those that matter most first. See docs/audit.md.</summary>
internal enum DifferenceKind
{
    Error,
    Misprint,
    Unknown,
    Search,
    Noise,
    Convention,
}

/// <summary>The words for the kinds, in files and on pages.</summary>
internal static class DifferenceKinds
{
    public static IReadOnlyList<DifferenceKind> All { get; } = Enum.GetValues<DifferenceKind>();

    public static string Word(this DifferenceKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>The kind that a field names: unknown if it is empty, and null if it names none.</summary>
    public static DifferenceKind? Parse(string? field)
    {
        if (string.IsNullOrWhiteSpace(field))
        {
            return DifferenceKind.Unknown;
        }

        bool IsNamed(DifferenceKind kind) => kind.Word().Equals(field.Trim(), StringComparison.OrdinalIgnoreCase);
        return All.Where(IsNamed).Cast<DifferenceKind?>().FirstOrDefault();
    }
}
