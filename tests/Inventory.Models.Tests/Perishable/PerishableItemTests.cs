using CsCheck;
using Inventory.Models.Perishable;
using Inventory.Models.Simulation;
using MathNet.Numerics;

namespace Inventory.Models.Tests.Perishable;

public class PerishableItemTests
{
    // The time unit runs over twelve orders of magnitude.
    private static readonly Gen<PerishableItem> Small =
        from unit in Seeded.LogUniform(1e-9, 1e3)
        from life in Seeded.LogUniform(0.3, 14)
        from lead in Gen.OneOf(Seeded.LogUniform(0.05, 1.2), Seeded.Pick(0.0, 0.5, 1))
        from orderCost in Seeded.LogUniform(1, 200)
        from perishing in Seeded.LogUniform(0.1, 50)
        select new PerishableItem(1 / unit, lead * life * unit, life * unit, orderCost, 1 / unit, perishing);

    public static IEnumerable<object[]> Grid =>
        from life in new[] { 0.7, 2, double.PositiveInfinity }
        from policy in new (int Q, int R)[] { (4, 0), (9, 5), (12, 11) }
        from time in new[] { 0, 0.4, 1.5, 9 }
        select new object[] { life, policy.Q, policy.R, time };

    [Theory]
    [MemberData(nameof(Grid))]
    public void The_sums_match_the_simulator(double life, int quantity, int reorderPoint, double time)
    {
        PerishableItem item = new(5, 1, life, 50, 1, 10);
        QrtResult formula = item.Evaluate(quantity, reorderPoint, time);
        SimulationResult run = Simulator.Run(ArrivalAgeing.Scenario(item, quantity, reorderPoint, time, 1) with
        {
            ShelfLife = ShelfLife.FromUnpacking(life),
            Horizon = 20_000.37,
        });
        Assert.Equal(formula.Cost, run.Cost.Value, run.Cost.HalfLength(0.9999) + (1e-4 * formula.Cost));
        Near.Simulated(formula.HoldingCost, run.MeanStock, 0.05, "stock");
        Near.Simulated(formula.LostFraction, run.LostFraction, 0.003, "lost");
        Near.Simulated(formula.PerishingCost, run.PerishingCost, 0.2, "perishing");
    }

    [Theory]
    [InlineData(2500, 1, 2, 5000, 2540, 0.99)]
    [InlineData(2500, 0.2, 2, 4900, 2000, 1.9)]
    [InlineData(0.001, 1, 2, 3, 1, 0.5)]
    [InlineData(5, 1, 2, 60, 55, 1e-9)]
    public void The_fast_sums_match_the_plain_ones(
        double rate, double lead, double life, int quantity, int reorderPoint, double time)
    {
        double F(int k, double t) => SpecialFunctions.GammaLowerRegularized(k, rate * t);
        double Sum(int from, int to, Func<int, double> term) => Enumerable.Range(from, to - from + 1).Sum(term);

        double until = Math.Min(time, life - lead);
        double earlyByStock =
            Sum(quantity - reorderPoint + 1, quantity, k => F(k, until) * (1 - F(quantity - k + 1, lead)));
        double earlyByTimer = time + lead < life ? Sum(1, quantity, k => F(k, life) - F(k, time + lead)) : 0;
        double wait = (earlyByStock + earlyByTimer) / rate;
        double timeToOrder = Sum(1, quantity - reorderPoint, k => F(k, time)) / rate;
        double heldOpen = Sum(1, quantity, k => (quantity - k + 1) * F(k, life)) / rate;

        QrtResult result = new PerishableItem(rate, lead, life, 50, 1, 10).Evaluate(quantity, reorderPoint, time);
        Near.Relative(timeToOrder + lead + wait, result.CycleLength, 1e-9);
        Near.Relative(heldOpen + (quantity * wait), result.StockPerCycle, 1e-9);
        Near.Relative(quantity - Sum(1, quantity, k => F(k, life)), result.PerishedPerCycle, 1e-8);
    }

    [Fact]
    public void The_optimum_matches_an_unpruned_search() =>
        Gen.Select(Small, Seeded.LogUniform(0.002, 0.3)).ForAll(80, draw =>
        {
            var (item, limit) = draw;
            Cycle cycle = new(item, 0);
            double step = item.ShelfLife / 40;
            QrtResult OnGrid(QrtResult policy) => cycle.Measure(
                policy.OrderQuantity, policy.ReorderPoint, Math.Floor((policy.TimeThreshold / step) + 1e-9) * step);

            QrtResult[] feasible =
            [
                .. from policy in Policies(35)
                   where cycle.Measure(policy.Q, policy.R, 0).LostFraction <= limit
                   select WithLatestTime(cycle, policy.Q, policy.R, limit),
            ];
            IEnumerable<QrtResult> untimed = feasible.Where(policy => policy.TimeThreshold == item.ShelfLife);
            AssertBestOf(feasible, item.Optimize(limit), limit);
            AssertBestOf(feasible.Select(OnGrid), item.Optimize(limit, step), limit);
            AssertBestOf(untimed, item.OptimizeWithoutTimer(limit), limit);
        });

    [Fact]
    public void The_priced_optimum_matches_an_unpruned_search() =>
        Gen.Select(Small, Seeded.LogUniform(1, 300)).ForAll(60, draw =>
        {
            var (item, price) = draw;
            Cycle cycle = new(item, price);
            IEnumerable<double> costs =
                from policy in Policies(30)
                from time in BruteForce.Even(0, item.ShelfLife, 12).Append(cycle.LastCall)
                select cycle.Measure(policy.Q, policy.R, time).Cost;
            QrtResult best = item.OptimizeAtPrice(price);
            Near.Relative(costs.Min(), best.Cost, 1e-9);
            Assert.Equal(best.Cost > price * item.DemandRate, best.Note.Contains("Never ordering"));
        });

    [Fact]
    public void A_very_fast_mover_stays_accurate()
    {
        PerishableItem item = new(2500, 1, 2, 5000, 1, 10);
        QrtResult best = item.Optimize(0.005);
        Scenario scenario =
            ArrivalAgeing.Scenario(item, best.OrderQuantity, best.ReorderPoint, best.TimeThreshold, 1, 2e7);
        SimulationResult run = Simulator.Run(scenario with { ShelfLife = ShelfLife.FromUnpacking(2) });
        Assert.InRange(best.LostFraction, 0.0048, 0.005 * (1 + 1e-9));
        Near.Simulated(best.LostFraction, run.LostFraction, 0.0005);
        Near.Relative(best.Cost, run.Cost.Value, 0.002);
    }

    [Fact]
    public void An_impossible_limit_is_an_answer()
    {
        Assert.Equal(Outcome.Infeasible, new PerishableItem(5, 1.5, 2, 50, 1, 1).OptimizeWithoutTimer(0.005).Outcome);
        Assert.Equal(0.75, new PerishableItem(5, 4, 1, 50, 1, 1).Optimize(0.1).LostFraction, 1e-8);
    }

    [Fact]
    public void An_item_that_keeps_is_the_limit_of_a_long_life()
    {
        PerishableItem lasting = new(5, 1, 1e3, 50, 1, 1);
        PerishableItem keeping = lasting with { ShelfLife = double.PositiveInfinity };
        Near.Relative(lasting.Optimize(0.02).Cost, keeping.Optimize(0.02).Cost, 1e-12);
    }

    [Fact]
    public void A_bound_or_an_absurd_figure_is_put_in_words()
    {
        PerishableItem item = new(5, 1, 4, 50, 1, 10);
        Assert.True(item.Optimize(0.01) is { Outcome: Outcome.Interior, Note: "" });

        QrtResult lax = item.Optimize(0.5);
        Assert.Equal((0, Outcome.AtBound), (lax.ReorderPoint, lax.Outcome));
        Assert.StartsWith("r is at its bound of 0", lax.Note);

        // A single unit perishes unless a customer comes within its life, so with a chance of exp(−0.1).
        Assert.Contains("90% of each batch perishes", new PerishableItem(0.1, 0, 1, 1, 1, 10).Optimize(0.1).Note);
    }

    [Fact]
    public void The_simulated_search_meets_the_limit_that_the_formula_breaks()
    {
        PerishableItem item = new(2, 1, 4, 50, 1, 5);
        QrtResult naive = item.Optimize(0.01);
        ConfirmedPolicy found = ArrivalAgeing.Search(item, 0.01, 1);
        double Lost(int q, int r, double t) =>
            Simulator.Run(ArrivalAgeing.Scenario(item, q, r, t, 99)).LostFraction.Value;
        Assert.True(Lost(naive.OrderQuantity, naive.ReorderPoint, naive.TimeThreshold) > 0.015);
        Assert.InRange(Lost(found.OrderQuantity, found.ReorderPoint, found.TimeThreshold), 0.006, 0.01);
        Assert.Contains("another may be cheaper", found.Note);

        ConfirmedPolicy hopeless = ArrivalAgeing.Search(item with { LeadTime = 6 }, 0.01, 1);
        Assert.Equal(Outcome.Infeasible, hopeless.Outcome);
        Assert.StartsWith("No policy tried was confirmed", hopeless.Note);
    }

    internal static IEnumerable<(int Q, int R)> Policies(int most) =>
        from q in Enumerable.Range(1, most)
        from r in Enumerable.Range(0, q)
        select (q, r);

    // By halving, for a policy that meets the limit with T = 0.
    private static QrtResult WithLatestTime(Cycle cycle, int quantity, int reorderPoint, double limit)
    {
        bool Meets(double time) => cycle.Measure(quantity, reorderPoint, time).LostFraction <= limit;

        double life = cycle.Item.ShelfLife;
        double latest = Meets(life) ? life : 0;
        for (double step = life / 2; latest < life && step > 1e-11 * life; step /= 2)
        {
            latest += Meets(latest + step) ? step : 0;
        }

        return cycle.Measure(quantity, reorderPoint, latest);
    }

    private static void AssertBestOf(IEnumerable<QrtResult> feasible, QrtResult best, double limit)
    {
        if (feasible.MinBy(policy => policy.Cost) is not { } searched)
        {
            Assert.Equal(Outcome.Infeasible, best.Outcome);
            Assert.True(best.LostFraction > limit);
            return;
        }

        Assert.NotEqual(Outcome.Infeasible, best.Outcome);
        Assert.InRange(best.LostFraction, 0, limit * (1 + 1e-9));
        Near.Relative(searched.Cost, best.Cost, 1e-7);
    }
}
