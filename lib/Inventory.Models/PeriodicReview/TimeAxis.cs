namespace Inventory.Models.PeriodicReview;

/// <summary>
/// Cuts a review interval, in u = √(L + t), into panels for quadrature. Places on it are measured from its start.
/// </summary>
/// <param name="Start">√L.</param>
/// <param name="Length">√(L + T) − √L.</param>
/// <param name="BendWidth">The step in u over which the mean demand grows by one deviation.</param>
/// <param name="FirstBend">Where the mean demand passes r.</param>
/// <param name="SecondBend">Where it passes r + Q.</param>
internal readonly record struct TimeAxis(
    double Start, double Length, double BendWidth, double FirstBend, double SecondBend)
{
    // Lengths are in widths of a bend.
    private const double BendReach = 14;
    private const double LongestPanel = 12;
    private const double FirstPanel = 1.0 / 64;
    private const double PanelGrowth = 3;
    private const double LeastRelativeAdvance = 1e-12;
    private const int NodesWhereFlat = 3;
    private const int FewestNodes = 5;
    private const int MostNodes = 24;
    private const double NodesInAWidth = 1.5;
    private const double FewestWidthsInAPanel = 8;

    /// <summary>Where the panel that starts here ends, and how many nodes it needs.</summary>
    public (double End, int Nodes) PanelFrom(double from)
    {
        double reach = BendReach * BendWidth;
        double bendBegins = NextBend(from, reach) - reach;
        bool flat = from < bendBegins - BendWidth;
        if (flat)
        {
            return (Math.Min(Length, bendBegins), NodesWhereFlat);
        }

        // Near u = 0 the bend sharpens, so the panels there grow from small.
        double distanceFromZero = Math.Max(Start + from, FirstPanel * Math.Min(BendWidth, Length));
        double span = Math.Min(LongestPanel * BendWidth, PanelGrowth * distanceFromZero);
        double end = Math.Min(Length, Math.Max(from + span, from * (1 + LeastRelativeAdvance)));
        double width = Math.Min(BendWidth, span / FewestWidthsInAPanel);
        return (end, (int)Math.Min(MostNodes, FewestNodes + (NodesInAWidth * (end - from) / width)));
    }

    private double NextBend(double from, double reach)
    {
        if (from < FirstBend + reach)
        {
            return FirstBend;
        }

        return from < SecondBend + reach ? SecondBend : double.PositiveInfinity;
    }
}
