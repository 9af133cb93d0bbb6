namespace Inventory.Workbook.Figures;

/// <summary>Where a label stands, so that it keeps clear of a line.</summary>
public enum Side
{
    /// <summary>Centred above the point.</summary>
    Above,

    /// <summary>Centred below the point.</summary>
    Below,

    /// <summary>Below the point and to its left.</summary>
    Left,

    /// <summary>Above the point and to its right.</summary>
    Right,
}
