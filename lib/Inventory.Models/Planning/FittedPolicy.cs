using Inventory.Models.ContinuousReview;
using MathNet.Numerics;

namespace Inventory.Models.Planning;

/// <summary>The best policy for the outlook of one history. Goods that always sell in packs are planned in packs.</summary>
internal sealed class FittedPolicy
{
    // Fewer sales than this could share a factor by chance.
    private const int SalesToShowPacks = 8;
    private const double Z95 = 1.959963984540054;

    private readonly PlanTerms terms;
    private readonly double quantity;
    private readonly double reorderPoint;
    private readonly double expected;

    public FittedPolicy(ReadOnlySpan<double> values, ReadOnlySpan<int> times, PlanTerms terms, int horizon)
    {
        double[] units = values.ToArray();
        if (Array.TrueForAll(units, double.IsInteger))
        {
            long common = units.Count(value => value > 0) < SalesToShowPacks ? 1 : units.Aggregate(0L, (divisor, value) => Euclid.GreatestCommonDivisor(divisor, (long)value));
            (Pack, units) = (common, Array.ConvertAll(units, value => value / common));
        }

        double unit = Pack ?? 1;
        this.terms = terms with { HoldingCost = unit * terms.HoldingCost, Shortage = terms.Shortage is CostPerUnit price ? new CostPerUnit(unit * price.Cost) : terms.Shortage };
        Outlook = new(units, times, Pack is not null, horizon);
        if (Math.Sqrt(2 * terms.OrderCost / (this.terms.HoldingCost * Outlook.Mean)) is > 1e7 and var cycle)
        {
            throw Require.Bad("The economic order cycle, in periods,", Math.Round(cycle), "check that the holding cost is per unit and period");
        }

        SpanLaws laws = Laws(1, 1);
        if (ShowsItsOwnTail() && laws.Misfits(units, Outlook.Sample, Outlook.IsWhole))
        {
            laws = SpanLaws.FromHistory(terms.LeadTime, units, Outlook.Dynamics == Dynamics.Independent && Outlook.Season.Length == 1);
        }

        PeriodicCost model = new(this.terms, laws, Outlook.IsWhole);
        (Family, (quantity, reorderPoint)) = (laws.Exposure.Family, model.Best());
        expected = model.At(quantity, reorderPoint);
    }

    /// <summary>The size of a pack if demand is in whole units; else null.</summary>
    public double? Pack { get; }

    /// <summary>In packs.</summary>
    public DemandOutlook Outlook { get; }

    public string Family { get; }

    public double OrderQuantity => quantity * (Pack ?? 1);

    public double ReorderPoint => reorderPoint * (Pack ?? 1);

    /// <summary>Moves the mean and the variance in turn to the ends of their intervals, and adds the effects in quadrature.</summary>
    public (double Cost, double Low, double High) Cost()
    {
        double cost = Model(1, 1).At(quantity, reorderPoint), up = 0, down = 0;
        static double Factor(double relativeVariance) => Math.Exp(Z95 * Math.Sqrt(Math.Log(1 + relativeVariance)));
        double ofMean = Factor(Outlook.MeanDoubt / (Outlook.Mean * Outlook.Mean)), ofVariance = Factor(Outlook.VarianceDoubt);
        foreach (PeriodicCost[] ends in (PeriodicCost[][])[[Model(ofMean, 1), Model(1 / ofMean, 1)], [Model(1, ofVariance), Model(1, 1 / ofVariance)]])
        {
            double[] changes = [0, .. ends.Select(end => end.At(quantity, reorderPoint) - cost)];
            (up, down) = (double.Hypot(up, changes.Max()), double.Hypot(down, changes.Min()));
        }

        return (expected, Math.Max(0, expected - down), expected + up);
    }

    // A history can stand for the future if its level holds, it spans many lead times, and ten or more of its periods lie in the tail that the target is about.
    private bool ShowsItsOwnTail() => Outlook.Dynamics != Dynamics.Drifting && Outlook.Sample.Sales >= 30 && Outlook.Sample.Count >= 30 * (terms.LeadTime + 1)
        && Outlook.Sample.Count * (1 - terms.Shortage switch { FillRateTarget fill => fill.Level, CycleServiceTarget cycle => cycle.Level, _ => 0.95 }) >= 10;

    private PeriodicCost Model(double meanFactor, double varianceFactor) => new(terms, Laws(meanFactor, varianceFactor), Outlook.IsWhole);

    private SpanLaws Laws(double meanFactor, double varianceFactor) =>
        SpanLaws.FromMoments(terms.LeadTime, meanFactor * Outlook.Mean, periods => varianceFactor * Outlook.Variance(periods), Outlook.IsWhole);
}
