namespace Inventory.Workbook.Figures;

/// <summary>Where a figure's panels stand. Whole numbers are pixels, and the rest are shares of the grid.</summary>
internal sealed class GridGeometry
{
    private const int SolidHeight = 360;
    private const int OneRowHeight = 290;
    private const int StackedHeight = 220;

    private const int SolidRowGap = 34;
    private const int TitledRowGap = 86;
    private const int PlainRowGap = 62;
    private const double SolidColumnGap = 0.01;
    private const double PlainColumnGap = 0.1;

    private const int Padding = 6;
    private const int RoomForLegend = 34;
    private const int RoomForTitles = 26;
    private const int LegendAboveTitles = 28;

    private static readonly (int Left, int Right, int Bottom) MarginsWithAxes = (62, 16, 52);
    private static readonly (int Left, int Right, int Bottom) BareMargins = (4, 16, 8);

    private readonly int columns;
    private readonly bool hasTitles;
    private readonly double panelHeight;
    private readonly double rowPitch;
    private readonly double columnGap;
    private readonly double gridHeight;

    public GridGeometry(Plot[] panels, int columns)
    {
        this.columns = columns;
        hasTitles = panels.Any(panel => panel.Title.Length > 0);
        bool isSolid = panels.Any(panel => panel.ZAxis is not null);
        int rows = (panels.Length + columns - 1) / columns;
        int flatHeight = rows > 1 ? StackedHeight : OneRowHeight;
        int flatRowGap = hasTitles ? TitledRowGap : PlainRowGap;
        int rowGap = isSolid ? SolidRowGap : flatRowGap;

        panelHeight = panels[0].Height ?? (isSolid ? SolidHeight : flatHeight);
        rowPitch = panelHeight + rowGap;
        gridHeight = (rows * rowPitch) - rowGap;
        columnGap = isSolid ? SolidColumnGap : PlainColumnGap;
        bool isBare = isSolid || panels[0].Height is not null;
        Margins = isBare ? BareMargins : MarginsWithAxes;
    }

    public (int Left, int Right, int Bottom) Margins { get; }

    public double LegendBottom => 1 + ((hasTitles ? LegendAboveTitles : Padding) / gridHeight);

    public int TopMargin(bool hasLegend) =>
        (hasLegend ? RoomForLegend : Padding) + (hasTitles ? RoomForTitles : Padding);

    public int Height(bool hasLegend) => (int)gridHeight + TopMargin(hasLegend) + Margins.Bottom;

    /// <summary>The left and right edges of a panel.</summary>
    public double[] Across(int panel)
    {
        int column = panel % columns;
        double columnPitch = (1 + columnGap) / columns;
        double left = column * columnPitch;
        return [left, Math.Min(1, left + columnPitch - columnGap)];
    }

    /// <summary>The bottom and top edges of a panel.</summary>
    public double[] Up(int panel)
    {
        int row = panel / columns;
        double top = 1 - (row * rowPitch / gridHeight);
        return [Math.Max(0, top - (panelHeight / gridHeight)), top];
    }
}
