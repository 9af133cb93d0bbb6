namespace Inventory.Models.PeriodicReview;

/// <summary>
/// Branch and bound over rectangles of (Q, T) steps. With the best r, the stock and backlog cost of one interval rises with Q and
/// with T; the chance of ordering falls with Q and rises with T. So two corners bound a rectangle, and no convexity is needed.
/// </summary>
internal sealed class RnqtSearch(ReviewCycle cycle, double timeStep, double batchStep, bool fixedInterval)
{
    private const int MostPolicies = 200_000;
    private const double MostSteps = 1e15;

    private readonly RnqtItem item = cycle.Item;
    private readonly double batchStep = cycle.Amount(Require.Positive(batchStep, "The batch step"), "The batch step");
    private readonly Dictionary<(double Q, double T), RnqtResult> solved = [];
    private readonly PriorityQueue<Box, double> open = new();
    private RnqtResult? best;

    private double Ceiling => best!.Cost * (1 - 1e-10);

    public RnqtResult Best()
    {
        double rate = item.Demand.Rate, first = cycle.IsWhole ? 1 : 0;
        double Economic(double cost) => Math.Sqrt(2 * cost * rate / cycle.SawtoothRate);
        double Steps(double quantity) => fixedInterval ? 1 : Math.Max(1, Math.Round(quantity / rate / timeStep));
        Solve(first, Steps(Economic(item.ReviewCost + item.OrderCost)));
        Solve(Math.Max(first, Math.Round(Economic(item.OrderCost) / batchStep)), Steps(Economic(item.ReviewCost)));

        double widest = (2 * best!.Cost / cycle.SawtoothRate) + first;
        Box all = new(first, Math.Ceiling(widest / batchStep), 1, Steps(widest) + (fixedInterval ? 0 : 1));
        Add(Math.Max(all.HighQ, all.HighT) < MostSteps ? all : throw TooFine());
        while (open.TryDequeue(out Box box, out double bound) && bound < Ceiling)
        {
            // Split the side that loosens the bound more.
            RnqtResult corner = Solve(box.LowQ, box.LowT);
            double spared = item.OrderCost * (corner.OrderProbability - cycle.OrderProbability(Batch(box.HighQ), corner.ReviewInterval)) / corner.ReviewInterval;
            bool alongQ = box.HighQ > box.LowQ && spared > corner.Cost * (1 - (box.LowT / box.HighT)) / 2;
            double middle = Math.Floor(alongQ ? (box.LowQ + box.HighQ) / 2 : Math.Sqrt(box.LowT * box.HighT));
            if (alongQ || box.HighT > box.LowT)
            {
                Add(alongQ ? box with { HighQ = middle } : box with { HighT = middle });
                Add(alongQ ? box with { LowQ = middle + 1 } : box with { LowT = middle + 1 });
            }
        }

        return best;
    }

    private void Add(Box box)
    {
        double shortest = Interval(box.LowT), longest = Interval(box.HighT);
        double ordering = item.OrderCost * cycle.OrderProbability(Batch(box.HighQ), shortest);
        double sawtooth = cycle.SawtoothRate * (Math.Max(Batch(box.LowQ), item.Demand.Rate * shortest) - (cycle.IsWhole ? 1 : 0)) / 2;
        if (((item.ReviewCost + ordering) / longest) + sawtooth < Ceiling)
        {
            open.Enqueue(box, ((Solve(box.LowQ, box.LowT).LowerBound * shortest) + ordering) / longest);
        }
    }

    private RnqtResult Solve(double batches, double steps)
    {
        if (!solved.TryGetValue((batches, steps), out RnqtResult? result))
        {
            solved[(batches, steps)] = result = solved.Count < MostPolicies ? cycle.Best(Batch(batches), Interval(steps)) : throw TooFine();
            best = best is null || result.Cost < Ceiling ? result : best;
        }

        return result;
    }

    private double Batch(double steps) => Multiple(steps, batchStep);

    private double Interval(double steps) => Multiple(steps, timeStep);

    // Dividing by 10 gives 0.3 where multiplying by 0.1 gives 0.30000000000000004.
    private static double Multiple(double steps, double step) => double.IsInteger(1 / step) ? steps / (1 / step) : steps * step;

    private ArgumentException TooFine() => new(FormattableString.Invariant(
        $"Steps of {timeStep} in time and {batchStep} in the batch are too fine for this item; try about {best!.ReviewInterval / 20:G1} and {Math.Max(batchStep, best.Cost / cycle.SawtoothRate / 200):G1}."));

    private readonly record struct Box(double LowQ, double HighQ, double LowT, double HighT);
}
