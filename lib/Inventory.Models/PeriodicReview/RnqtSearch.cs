using static System.FormattableString;

namespace Inventory.Models.PeriodicReview;

/// <summary>
/// Branch and bound over rectangles of (Q, T) steps. With the best r, the stock and backlog cost of one interval rises
/// with Q and with T; the chance of ordering falls with Q and rises with T. So two corners bound a rectangle, though
/// the cost is not convex.
/// </summary>
internal sealed class RnqtSearch(ReviewCycle cycle, double timeStep, double batchStep, bool fixedInterval)
{
    private const int MostPolicies = 200_000;
    private const double MostSteps = 1e15;

    // A policy must save this share of the cost to replace the best so far.
    private const double LeastSaving = 1e-10;

    // A search that is refused suggests steps that divide the likely T and Q into so many.
    private const double SuggestedTimeSteps = 20;
    private const double SuggestedBatchSteps = 200;

    private readonly RnqtItem item = cycle.Item;
    private readonly double batchStep = cycle.Amount(Require.Positive(batchStep, "The batch step"), "The batch step");
    private readonly Dictionary<(double Q, double T), RnqtResult> solved = [];

    // Boxes that may hold a better policy, by the least cost that they could.
    private readonly PriorityQueue<Box, double> open = new();
    private RnqtResult? best;

    private double CostToBeat => best!.Cost * (1 - LeastSaving);

    // One for whole units and 0 otherwise: the fewest steps in a batch, and what a range of positions lacks of Q.
    private double Unit => cycle.IsWhole ? 1 : 0;

    public RnqtResult Best()
    {
        // Two likely policies give a cost to beat: ordering at every review, and ordering the economic batch.
        Solve(Unit, StepsToSell(EconomicQuantity(item.ReviewCost + item.OrderCost)));
        double economicSteps = Math.Max(Unit, Math.Round(EconomicQuantity(item.OrderCost) / batchStep));
        Solve(economicSteps, StepsToSell(EconomicQuantity(item.ReviewCost)));

        Add(WholeRange());
        while (open.TryDequeue(out Box box, out double bound) && bound < CostToBeat)
        {
            Split(box);
        }

        return best!;
    }

    // Dividing by 10 gives 0.3 where multiplying by 0.1 gives 0.30000000000000004.
    private static double Multiple(double steps, double step) =>
        double.IsInteger(1 / step) ? steps / (1 / step) : steps * step;

    private double Batch(double steps) => Multiple(steps, batchStep);

    private double Interval(double steps) => Multiple(steps, timeStep);

    private double EconomicQuantity(double fixedCost) =>
        Math.Sqrt(2 * fixedCost * item.Demand.Rate / cycle.SawtoothRate);

    private double StepsToSell(double quantity) =>
        fixedInterval ? 1 : Math.Max(1, Math.Round(quantity / item.Demand.Rate / timeStep));

    // With a larger batch, or more demand in an interval, the sawtooth alone costs more than the best so far.
    private Box WholeRange()
    {
        double widest = (2 * best!.Cost / cycle.SawtoothRate) + Unit;
        double mostBatchSteps = Math.Ceiling(widest / batchStep);
        double mostTimeSteps = fixedInterval ? 1 : StepsToSell(widest) + 1;
        if (!(Math.Max(mostBatchSteps, mostTimeSteps) < MostSteps))
        {
            throw TooFine();
        }

        return new(LowQ: Unit, HighQ: mostBatchSteps, LowT: 1, HighT: mostTimeSteps, EarlierQ: 0);
    }

    // Halves the side that loosens the bound more.
    private void Split(Box box)
    {
        RnqtResult corner = Solve(box.LowQ, box.LowT);
        double leastProbability = cycle.OrderProbability(Batch(box.HighQ), corner.ReviewInterval);
        double slackInQ = item.OrderCost * (corner.OrderProbability - leastProbability) / corner.ReviewInterval;
        double slackInT = corner.Cost * (1 - (box.LowT / box.HighT)) / 2;
        if (box.HighQ > box.LowQ && slackInQ > slackInT)
        {
            double middle = Math.Floor((box.LowQ + box.HighQ) / 2);
            Add(box with { HighQ = middle });
            Add(box with { LowQ = middle + 1, EarlierQ = box.LowQ });
        }
        else if (box.HighT > box.LowT)
        {
            double middle = Math.Floor(Math.Sqrt(box.LowT * box.HighT));
            Add(box with { HighT = middle });
            Add(box with { LowT = middle + 1 });
        }
    }

    private void Add(Box box)
    {
        double shortest = Interval(box.LowT);
        double longest = Interval(box.HighT);
        double orderingInAReview = item.OrderCost * cycle.OrderProbability(Batch(box.HighQ), shortest);

        // A bound that needs no quadrature comes first.
        double sawtoothRange = Math.Max(Batch(box.LowQ), item.Demand.Rate * shortest) - Unit;
        double sawtoothCost = cycle.SawtoothRate * sawtoothRange / 2;
        if (((item.ReviewCost + orderingInAReview) / longest) + sawtoothCost < CostToBeat)
        {
            // Q times the cost lies above a line in Q: its stock and backlog part is convex, and its ordering part is
            // concave. A line over Q is least at one end of the box.
            RnqtResult corner = Solve(box.LowQ, box.LowT);
            double atLowQ = corner.Cost * shortest;
            double atHighQ = ((corner.LowerBound + LeastRise(box, corner)) * shortest) + orderingInAReview;
            open.Enqueue(box, Math.Min(atLowQ, atHighQ) / longest);
        }
    }

    // How much the stock and backlog cost must rise across the box. Q times that cost is the sum over the Q cheapest
    // positions, so it grows at least as fast as it did from an earlier Q. Without this, a search for a large batch
    // would have to solve thousands of its neighbours, whose costs differ only in the sixth digit.
    private double LeastRise(Box box, RnqtResult corner)
    {
        if (box.EarlierQ == 0 || !solved.TryGetValue((box.EarlierQ, box.LowT), out RnqtResult? earlier))
        {
            return 0;
        }

        double slope = Math.Max(0, corner.LowerBound - earlier.LowerBound) / (box.LowQ - box.EarlierQ);
        return slope * (box.HighQ - box.LowQ) * box.EarlierQ / box.HighQ;
    }

    private RnqtResult Solve(double batchSteps, double timeSteps)
    {
        if (solved.TryGetValue((batchSteps, timeSteps), out RnqtResult? known))
        {
            return known;
        }

        if (solved.Count >= MostPolicies)
        {
            throw TooFine();
        }

        RnqtResult policy = cycle.Best(Batch(batchSteps), Interval(timeSteps));
        solved[(batchSteps, timeSteps)] = policy;
        if (best is null || policy.Cost < CostToBeat)
        {
            best = policy;
        }

        return policy;
    }

    private ArgumentException TooFine()
    {
        double betterTimeStep = best!.ReviewInterval / SuggestedTimeSteps;
        double betterBatchStep = Math.Max(batchStep, best.Cost / cycle.SawtoothRate / SuggestedBatchSteps);
        return new(Invariant($"Steps of {timeStep} in time and {batchStep} in the batch are too fine for this item; ")
            + Invariant($"try about {betterTimeStep:G1} and {betterBatchStep:G1}."));
    }

    /// <summary>
    /// A rectangle of policies, in steps, with its edges included. EarlierQ is a batch below it that may have been
    /// solved, or 0.
    /// </summary>
    private readonly record struct Box(double LowQ, double HighQ, double LowT, double HighT, double EarlierQ);
}
