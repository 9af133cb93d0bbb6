using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

// Searches for (Q,R) policies that use the cost and nothing else.
internal static class QrBruteForce
{
    // Q as the logarithm of its ratio to the economic order quantity.
    public static IEnumerable<double> LogQuantities(int steps = 10) => BruteForce.Even(-1, 14, steps);

    public static double OverQuantities(Item item, Func<double, double> cost) =>
        BruteForce.Least(log => cost(item.EconomicOrderQuantity * Math.Exp(log)), LogQuantities(), 11);

    public static IEnumerable<double> ReorderPoints(Distribution law, double lowest) =>
        BruteForce.Even(lowest, law.Mean, 20)
            .Concat(BruteForce.Even(law.Mean, law.Quantile(1 - 1e-9), 12))
            .Concat(BruteForce.Even(0.002, 0.998, 30).Select(law.Quantile))
            .Where(r => r >= lowest);

    public static double LeastCost(Item item, CostModel model, double lowestReorderPoint) => BruteForce.Least(
        r => OverQuantities(item, q => QrCost.Of(item, q, r, model)),
        ReorderPoints(item.LeadTimeDemand, lowestReorderPoint));

    // Whether a policy keeps to the item's target, as the cost model reckons it, or to the bound on R.
    public static bool IsAllowed(Item item, double quantity, double reorderPoint, CostModel model)
    {
        Distribution law = item.LeadTimeDemand;
        switch (item.Shortage)
        {
            case CycleServiceTarget target:
                return law.Cdf(reorderPoint) >= target.Level - 1e-12;
            case FillRateTarget target:
                double alreadyShort = model == CostModel.LongRun ? law.Loss(reorderPoint + quantity) : 0;
                return 1 - ((law.Loss(reorderPoint) - alreadyShort) / quantity) >= target.Level - 1e-12;
            default:
                return reorderPoint >= 0 || item.Shortage is CostPerUnitTime;
        }
    }

    public static double LeastWholeCost(
        Item item, CostModel model, IEnumerable<int> quantities, IEnumerable<int> reorderPoints)
    {
        IEnumerable<double> costs =
            from r in reorderPoints
            from q in quantities
            where IsAllowed(item, q, r, model)
            select QrCost.Of(item, q, r, model);
        return costs.Min();
    }

    public static void AssertNoWorse(double searched, QrResult best) =>
        Assert.True(best.Cost <= searched + (1e-6 * Math.Abs(searched)), $"{best} against {searched}");
}
