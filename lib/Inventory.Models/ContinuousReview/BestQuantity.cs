using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.ContinuousReview;

/// <summary>The best Q for a given R, which turns the search for a policy into a search over R alone.</summary>
internal static class BestQuantity
{
    // A cost rate this close to the average, as a share of hQ, differs from it by rounding only.
    private const double RateTolerance = 1e-14;

    // A cost must fall by more than this share to count as lower.
    private const double Tie = 1e-13;

    private const int EvenSteps = 8;

    /// <summary>The cheapest Q for this R among those that meet any fill-rate target.</summary>
    public static double For(Item item, double reorderPoint, CostModel model)
    {
        if (item.Shortage is FillRateTarget target)
        {
            return ForFillRate(item, reorderPoint, target.Level, model);
        }

        double closedForm = ClosedForm(item, reorderPoint, model);
        return model == CostModel.LongRun ? LongRun(item, reorderPoint, closedForm) : closedForm;
    }

    /// <summary>This R with its best Q, and their cost.</summary>
    public static PricedPoint Priced(Item item, double reorderPoint, CostModel model)
    {
        double quantity = For(item, reorderPoint, model);
        return new(quantity, reorderPoint, QrCost.Of(item, quantity, reorderPoint, model));
    }

    /// <summary>The Q that minimises a/Q + hQ/2, given 2a/h.</summary>
    public static double Balance(Distribution demand, double square) =>
        demand.IsWhole ? Math.Max(1, Math.Ceiling(Math.Sqrt(square + 0.25) - 0.5)) : Math.Sqrt(square);

    // Exact with one order outstanding. For the long-run cost it is the single-order Q, as a first guess.
    private static double ClosedForm(Item item, double reorderPoint, CostModel model)
    {
        Losses at = item.LeadTimeDemand.At(reorderPoint);
        double backlog = QrCost.BacklogPerCycle(item.LeadTimeDemand, at);
        double stockCorrection = model == CostModel.HadleyWhitin ? 0 : item.HoldingCost * backlog;
        double shortage = item.Shortage switch
        {
            CostPerUnit perUnit => perUnit.Cost * item.DemandRate * at.Loss,
            CostPerUnitTime perTime => perTime.Cost * backlog,
            CostPerStockout perStockout => perStockout.Cost * item.DemandRate * at.Survival,
            _ => 0,
        };
        double overQuantity = (item.OrderCost * item.DemandRate) + stockCorrection + shortage;
        return Balance(item.LeadTimeDemand, 2 * overQuantity / item.HoldingCost);
    }

    private static double ForFillRate(Item item, double reorderPoint, double fillRate, CostModel model)
    {
        Distribution demand = item.LeadTimeDemand;
        double allowed = (1 - fillRate) * ServiceTargets.Slack;
        double Miss(double quantity) => ServiceTargets.Unfilled(demand, quantity, reorderPoint, model) - allowed;

        // With no charge for a backlog, the long-run Q is at most the single-order one. If even that misses the
        // fill rate, the target alone sets Q.
        double cheapest = ClosedForm(item, reorderPoint, model);
        if (model == CostModel.LongRun && Miss(cheapest) <= 0)
        {
            cheapest = LongRun(item, reorderPoint, cheapest);
        }

        if (Miss(cheapest) <= 0)
        {
            return cheapest;
        }

        // The fill rate rises with Q, and S(R)/(1 − β) is always enough.
        double enough = demand.At(reorderPoint).Loss / (1 - fillRate);
        return demand.IsWhole
            ? Root.FirstWhole(quantity => Miss(quantity) <= 0, Math.Ceiling(enough), 1, cheapest)
            : Root.Between(Miss, cheapest, 2 * enough);
    }

    private static double LongRun(Item item, double reorderPoint, double guess)
    {
        Distribution demand = item.LeadTimeDemand;
        double least = demand.IsWhole ? 1 : item.EconomicOrderQuantity / 2;
        bool onlyStockCosts = item.Shortage is CostPerStockout or CycleServiceTarget;
        if (demand.HasDensity && onlyStockCosts && ByNewton(item, reorderPoint, guess, least) is { } near)
        {
            return near;
        }

        bool severalDips = item.Shortage is CostPerUnit && demand.Atoms.Length > 1;
        return severalDips
            ? ByGrid(item, reorderPoint, guess, least)
            : ByMarginalCost(item, reorderPoint, guess, least);
    }

    // A larger Q pays while the position that it adds costs less than the average.
    private static double ByMarginalCost(Item item, double reorderPoint, double guess, double least)
    {
        bool whole = item.LeadTimeDemand.IsWhole;
        double Excess(double quantity)
        {
            double added = reorderPoint + quantity + (whole ? 1 : 0);
            return LongRunCost.Rate(item, added) - QrCost.Of(item, quantity, reorderPoint, CostModel.LongRun);
        }

        if (whole)
        {
            return Root.FirstWhole(quantity => Excess(quantity) >= 0, guess, 1, least);
        }

        double excess = Excess(guess);
        if (Math.Abs(excess) <= RateTolerance * item.HoldingCost * guess)
        {
            return guess;
        }

        double step = guess / 8;
        return excess < 0 ? Root.From(Excess, guess, step) : Root.From(Excess, guess, -step, least);
    }

    // Each value of the law puts a downward step in the cost rate, so the cost may dip after any of them.
    private static double ByGrid(Item item, double reorderPoint, double guess, double least)
    {
        Distribution demand = item.LeadTimeDemand;
        double Cost(double quantity) => QrCost.Of(item, quantity, reorderPoint, CostModel.LongRun);

        double most = Math.Max(guess, demand.Atoms[^1] - reorderPoint) + guess;
        double[] grid =
        [
            .. Landmarks.Of(demand).Select(value => value - reorderPoint).Where(quantity => quantity > least),
            .. Minimizer.Grid(least, most, EvenSteps),
            guess,
        ];
        Array.Sort(grid);
        double? ripple = demand.IsWhole ? 0 : null;
        double best = Minimizer.Global(Cost, grid, ripple);
        double bestCost = Cost(best);

        // The grid's own costs can hide a dip between two points. At a dip the rate equals the cost, and between two
        // values the rate rises by at most h a unit, so few pieces can hold a better one.
        for (int i = 1; i < grid.Length; i++)
        {
            double middle = reorderPoint + ((grid[i - 1] + grid[i]) / 2);
            double rate = LongRunCost.Rate(item, demand.IsWhole ? Math.Ceiling(middle) : middle);
            double reach = item.HoldingCost * (grid[i] - grid[i - 1] + (demand.IsWhole ? 1 : 0));
            if (Math.Abs(rate - bestCost) > reach)
            {
                continue;
            }

            double dip = Minimizer.Global(Cost, grid[(i - 1)..(i + 1)], ripple);
            double cost = Cost(dip);
            if (cost < bestCost * (1 - Tie))
            {
                best = dip;
                bestCost = cost;
            }
        }

        return best;
    }

    // With no charge on the added position but its stock, Q times its excess over the average is convex, and rises
    // at the rate hQF(R + Q). Null if Newton's method does not settle.
    private static double? ByNewton(Item item, double reorderPoint, double guess, double least)
    {
        Distribution demand = item.LeadTimeDemand;
        Losses low = demand.At(reorderPoint);
        double stockoutCost = item.Shortage is CostPerStockout price ? price.Cost * low.Survival : 0;
        double fixedPart = (item.OrderCost + stockoutCost) * item.DemandRate / item.HoldingCost;

        // Q·E(R + Q − X)⁺ less the integral of the stock, written in losses, which are small where R is high.
        (double Value, double Slope) Excess(double quantity)
        {
            Losses high = demand.At(reorderPoint + quantity);
            double backlog = (low.SecondLoss - high.SecondLoss) / 2;
            return ((quantity * ((quantity / 2) + high.Loss)) - backlog - fixedPart, quantity * high.Cdf);
        }

        bool smooth = least > ServiceTargets.LeastQuantityForNewton * (demand.StandardDeviation + low.Loss);
        return smooth ? Root.Near(Excess, guess, 1, guess, least) : null;
    }
}
