using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>
/// For costs whose shape is not known in advance, such as a cost per stock-out or any cost of discrete demand:
/// find the best Q for each R, and search R over every dip.
/// </summary>
internal static class ProfileSearch
{
    private const int MostAtoms = 300;

    public static (double Quantity, double ReorderPoint) Minimum(Item item, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double Cost(double reorderPoint) => Qr.Cost(item, BestQuantity(item, reorderPoint, model), reorderPoint, model);

        // Any policy's cost bounds the search, because holding or backlog alone must not exceed it.
        double[] likely = [.. Landmarks(demand)];
        double known = Math.Max(0, Math.Min(Cost(likely[^1]), Cost(likely[likely.Length / 2]))), reach = known / item.HoldingCost;
        double high = Math.Ceiling(demand.Mean + reach), low = item.Shortage switch
        {
            CostPerUnitTime perTime => Math.Floor(demand.Mean - (2 * known / (perTime.Cost - (model == CostModel.HadleyWhitin ? item.HoldingCost : 0))) - 1),
            FillRateTarget { Level: var fill } => -Math.Ceiling(2 * (1 - fill) * (reach + demand.Mean + 1) / (model == CostModel.HadleyWhitin ? (2 * fill) - 1 : fill * fill)),
            _ => 0,
        };
        IEnumerable<double> grid = likely.Where(x => x >= low && x <= high).Concat(Minimizer.Grid(low, Math.Max(low, demand.Mean), 8)).Append(high);
        double best = Minimizer.Global(Cost, grid, demand.IsWhole ? item.HoldingCost : null);
        return (BestQuantity(item, best, model), best);
    }

    /// <summary>The cheapest Q for this R among those that meet any fill-rate target.</summary>
    public static double BestQuantity(Item item, double reorderPoint, CostModel model)
    {
        // With no charge for a backlog, the long-run Q is at most the single-order one; if even that misses a fill rate, the target alone sets Q.
        double single = SingleOrderQuantity(item, reorderPoint, model == CostModel.LongRun ? CostModel.SingleOrder : model);
        bool settled = model != CostModel.LongRun || (item.Shortage is FillRateTarget fill && Miss(item.LeadTimeDemand, single, reorderPoint, fill.Level, model) > 0);
        bool convex = item.LeadTimeDemand.HasDensity && item.Shortage is CostPerStockout or CycleServiceTarget;
        double free = settled ? single : (convex ? NearQuantity(item, reorderPoint, single) : null) ?? LongRunQuantity(item, reorderPoint, single);
        return item.Shortage is FillRateTarget target ? EnoughQuantity(item.LeadTimeDemand, reorderPoint, target.Level, free, model) : free;
    }

    /// <summary>Points that show every feature of a law: its values if it has few, else steps of half a deviation on the Normal scale.</summary>
    public static IEnumerable<double> Landmarks(Distribution demand) => demand.Atoms.Length switch
    {
        0 => Minimizer.Grid(-3, 7, 20).Select(z => Math.Max(0, demand.Invert(StandardNormal.Cdf(z), StandardNormal.Survival(z)))),
        <= MostAtoms => demand.Atoms,
        var count => Minimizer.Grid(0, count - 1, MostAtoms).Select(i => demand.Atoms[(int)Math.Round(i)]),
    };

    /// <summary>The Q that minimises a/Q + hQ/2, given 2a/h.</summary>
    public static double Balance(Distribution demand, double square) =>
        demand.IsWhole ? Math.Max(1, Math.Ceiling(Math.Sqrt(square + 0.25) - 0.5)) : Math.Sqrt(square);

    private static double Miss(Distribution demand, double quantity, double reorderPoint, double fillRate, CostModel model) =>
        ServiceTargets.Unfilled(demand, quantity, reorderPoint, model) - ((1 - fillRate) * ServiceTargets.Slack);

    // The fill rate rises with Q, and S(R)/(1 − β) is always enough.
    private static double EnoughQuantity(Distribution demand, double reorderPoint, double fillRate, double least, CostModel model)
    {
        double Excess(double quantity) => Miss(demand, quantity, reorderPoint, fillRate, model);
        double enough = demand.At(reorderPoint).Loss / (1 - fillRate);
        return Excess(least) <= 0 ? least
            : demand.IsWhole ? Root.FirstWhole(quantity => Excess(quantity) <= 0, Math.Ceiling(enough), 1, least)
            : Root.Between(Excess, least, 2 * enough);
    }

    private static double SingleOrderQuantity(Item item, double reorderPoint, CostModel model)
    {
        Losses at = item.LeadTimeDemand.At(reorderPoint);
        double backlog = Qr.BacklogPerCycle(item.LeadTimeDemand, at);
        double perCycle = (item.OrderCost * item.DemandRate) + (model == CostModel.SingleOrder ? item.HoldingCost * backlog : 0) + item.Shortage switch
        {
            CostPerUnit perUnit => perUnit.Cost * item.DemandRate * at.Loss,
            CostPerUnitTime perTime => perTime.Cost * backlog,
            CostPerStockout perStockout => perStockout.Cost * item.DemandRate * at.Survival,
            _ => 0,
        };
        return Balance(item.LeadTimeDemand, 2 * perCycle / item.HoldingCost);
    }

    // A larger Q pays while the position that it adds costs less than the average.
    private static double LongRunQuantity(Item item, double reorderPoint, double guess)
    {
        Distribution demand = item.LeadTimeDemand;
        double Cost(double quantity) => Qr.Cost(item, quantity, reorderPoint, CostModel.LongRun);
        double Excess(double quantity) => LongRunCost.Rate(item, reorderPoint + quantity + (demand.IsWhole ? 1 : 0)) - Cost(quantity);
        double least = demand.IsWhole ? 1 : item.EconomicOrderQuantity / 2;
        if (item.Shortage is CostPerUnit && demand.Atoms.Length > 1)
        {
            // Each value of the law puts a downward step in the rate, so the cost may dip after any of them.
            double most = Math.Max(guess, demand.Atoms[^1] - reorderPoint) + guess;
            IEnumerable<double> grid = Landmarks(demand).Select(atom => atom - reorderPoint).Where(quantity => quantity > least).Concat(Minimizer.Grid(least, most, 8));
            return Minimizer.Global(Cost, grid.Append(guess), demand.IsWhole ? 0 : null);
        }

        return demand.IsWhole ? Root.FirstWhole(quantity => Excess(quantity) >= 0, guess, 1, least)
            : Excess(guess) is var excess && Math.Abs(excess) <= 1e-14 * item.HoldingCost * guess ? guess
            : excess < 0 ? Root.From(Excess, guess, guess / 8)
            : Root.From(Excess, guess, -guess / 8, least);
    }

    // With no charge on the added position but its stock, Q times the excess is convex and rises at the rate hQF(R + Q).
    private static double? NearQuantity(Item item, double reorderPoint, double guess)
    {
        double least = item.EconomicOrderQuantity / 2;
        Distribution demand = item.LeadTimeDemand;
        Losses low = demand.At(reorderPoint);
        double fixedPart = (item.OrderCost + (item.Shortage is CostPerStockout price ? price.Cost * low.Survival : 0)) * item.DemandRate / item.HoldingCost;

        // Q·E(R + Q − X)⁺ less the integral of the stock, written in losses, which are small where R is high.
        (double, double) Excess(double quantity)
        {
            Losses high = demand.At(reorderPoint + quantity);
            return ((quantity * ((quantity / 2) + high.Loss)) - ((low.SecondLoss - high.SecondLoss) / 2) - fixedPart, quantity * high.Cdf);
        }

        return least > 1e-2 * (demand.StandardDeviation + low.Loss) ? Root.Near(Excess, guess, 1, guess, least) : null;
    }
}
