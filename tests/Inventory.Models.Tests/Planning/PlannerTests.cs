using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Planning;
using Inventory.Models.Simulation;
using MathNet.Numerics.LinearAlgebra;

namespace Inventory.Models.Tests;

public class PlannerTests
{
    private static readonly PlanTerms Terms = new(3, 20, 1, new FillRateTarget(0.95));

    [Theory]
    [InlineData("poisson", "fast (")]
    [InlineData("lumpy", "intermittent, over-dispersed (")]
    [InlineData("gamma", "fast (")]
    [InlineData("normal", "fast, over-dispersed (")]
    [InlineData("regular lumps", "intermittent, over-dispersed (")]
    [InlineData("autocorrelated", "fast, autocorrelated (")]
    [InlineData("weekly", "fast, seasonal (")]
    public void Stationary_demand_gets_its_model_and_its_fill_rate_within_a_point(string kind, string model)
    {
        ItemPlan[] plans = [.. Enumerable.Range(0, 300).AsParallel().AsOrdered().Select(seed => Planner.Plan(History(kind, 730, (ulong)seed), Terms))];
        Assert.InRange(Pooled(plans, plan => plan.Holdout), 0.94, 0.96);
        Assert.InRange(plans.Count(plan => plan.DemandModel.StartsWith(model, StringComparison.Ordinal)), 240, 300);
    }

    // A level that wanders in proportion to itself is a known limit: the plan closes most of the gap, not all.
    [Fact]
    public void A_drifting_level_is_named_and_allowed_for()
    {
        ItemPlan[] plans = [.. Enumerable.Range(0, 200).Select(seed => Planner.Plan(History("drifting", 500, (ulong)seed), Terms))];
        Assert.InRange(Pooled(plans, plan => plan.Holdout), 0.89, 0.96);
        Assert.True(Pooled(plans, plan => plan.Textbook) < 0.8);
        Assert.InRange(plans.Count(plan => plan.DemandModel.Contains("drifting level")), 180, 200);
    }

    // With a long history the estimates are all but exact, so the simulator checks the formulas.
    [Theory]
    [InlineData("poisson", 0, 5)]
    [InlineData("poisson", 4, 200)]
    [InlineData("lumpy", 2, 20)]
    [InlineData("gamma", 0, 300)]
    [InlineData("gamma", 3, 1)]
    public void Cost_and_each_kind_of_service_match_the_simulator(string kind, int lead, double orderCost)
    {
        double[] history = History(kind, 40_000, 1);
        (ItemPlan Plan, SimulationResult Run) Try(Shortage aim, int shift = 0)
        {
            ItemPlan plan = Planner.Plan(history, new(lead, orderCost, 1, aim));
            return (plan, Simulator.Run(new(Policy.Rnqt(plan.ReorderPoint + shift, plan.OrderQuantity, 1), DemandProcess.PerPeriod(Distribution.Empirical(history)), LeadTime.Fixed(lead), 20_000, 2)
            {
                Costs = new(orderCost, 1, aim is CostPerUnit price ? price.Cost : 0),
            }));
        }

        var priced = Try(new CostPerUnit(30));
        Near.Relative(priced.Run.Cost.Value, priced.Plan.Cost, 0.02);
        Assert.All([-2, 2], shift => Assert.True(Try(new CostPerUnit(30), shift).Run.Cost.Value > 0.995 * priced.Run.Cost.Value));

        // A whole reorder point overshoots, but one unit less must fall short.
        Assert.True(Try(new FillRateTarget(0.9)).Run.FillRate.Value > 0.894 && Try(new FillRateTarget(0.9), -1).Run.FillRate.Value < 0.903);
        Assert.True(Try(new CycleServiceTarget(0.9)).Run.CycleService.Value > 0.892 && Try(new CycleServiceTarget(0.9), -1).Run.CycleService.Value < 0.905);
    }

    [Fact]
    public void The_cost_interval_covers_the_true_cost()
    {
        int covered = Enumerable.Range(0, 200).Count(seed =>
        {
            ItemPlan plan = Planner.Plan(History("gamma", 100, (ulong)seed), Terms);
            double truth = Simulator.Run(new(Policy.Rnqt(plan.ReorderPoint, plan.OrderQuantity, 1), DemandProcess.PerPeriod(Distribution.Gamma(20, 10)), LeadTime.Fixed(3), 2000, 1) { Costs = new(20, 1) }).Cost.Value;
            return plan.CostLow <= truth && truth <= plan.CostHigh;
        });
        Assert.InRange(covered, 180, 199);
    }

    [Fact]
    public void The_holdout_sees_only_the_first_seventy_percent_and_replays_as_defined()
    {
        double[] history = History("poisson", 200, 4), unseen = history[140..];
        Holdout holdout = Planner.Plan(history, Terms).Holdout, other = Planner.Plan([.. history[..140], .. unseen.Select(value => (9 * value) + 0.5)], Terms).Holdout;
        Assert.Equal((holdout.OrderQuantity, holdout.ReorderPoint), (other.OrderQuantity, other.ReorderPoint));
        double net = holdout.ReorderPoint + Math.Ceiling(holdout.OrderQuantity / 2), position = net, met = 0;
        double[] due = new double[70];
        for (int t = 0; t < 60; t++)
        {
            for (; position <= holdout.ReorderPoint; position += holdout.OrderQuantity)
            {
                due[t + 3] += holdout.OrderQuantity;
            }

            met += Math.Clamp(net += due[t], 0, unseen[t]);
            (net, position) = (net - unseen[t], position - unseen[t]);
        }

        Assert.Equal((unseen.Sum(), Math.Round(met / unseen.Sum(), 12)), (holdout.Demand, Math.Round(holdout.FillRate.Value, 12)));
    }

    [Theory]
    [InlineData(0.9, 0.4)]
    [InlineData(-0.5, 1)]
    [InlineData(0, 0)]
    public void The_filter_agrees_with_dense_linear_algebra(double persistence, double share)
    {
        var y = Vector<double>.Build.Dense(Distribution.Normal(3, 1).Sample(12, 1));
        var (ones, covariance) = (Vector<double>.Build.Dense(12, 1), Matrix<double>.Build.Dense(12, 12, (i, j) => i == j ? 1 : share * Math.Pow(persistence, Math.Abs(i - j))));
        double information = ones * covariance.Solve(ones), mean = ones * covariance.Solve(y) / information, scale = (y - mean) * covariance.Solve(y - mean) / 11;
        LevelFilter filter = new(y.ToArray(), persistence, share);
        Near.Relative(-(Math.Log(covariance.Determinant() * information) + (11 * Math.Log(scale))) / 2, filter.LogLikelihood, 1e-4);

        // The next period, by universal kriging.
        var link = Vector<double>.Build.Dense(12, i => share * Math.Pow(persistence, 12 - i));
        Near.Relative(mean + (link * covariance.Solve(y - mean)), filter.Forecast(1), 1e-4);
        Near.Relative(scale * (1 - (link * covariance.Solve(link)) + (Math.Pow(1 - (link * covariance.Solve(ones)), 2) / information)), filter.Variance(1, 1), 1e-4);
    }

    [Fact]
    public void Any_history_at_any_scale_gets_a_finite_plan() => Gen.Select(
        Seeded.Pick("poisson", "lumpy", "gamma", "drifting", "constant", "zero", "spike", "weekly"),
        Seeded.Pick(2, 3, 9, 40, 400),
        Seeded.Pick(1e-3, 1, 6, 1e9),
        Seeded.Pick(0, 1, 30),
        Seeded.Pick(0, 1, 1e4),
        Seeded.Pick<Shortage>(new FillRateTarget(0.3), new FillRateTarget(0.9999), new CycleServiceTarget(0.1), new CycleServiceTarget(0.99), new CostPerUnit(0), new CostPerUnit(1e4))).ForAll(1500, drawn =>
    {
        var (kind, length, scale, lead, orderCost, aim) = drawn;
        ItemPlan plan = Planner.Plan(History(kind, length, 7).Select(value => value * scale), new(lead, kind == "zero" ? orderCost : orderCost * scale, 1, aim));
        Assert.True(plan.OrderQuantity > 0 && double.IsFinite(plan.ReorderPoint + plan.CostHigh) && plan.CostLow <= plan.Cost && plan.Cost <= plan.CostHigh, $"{plan}");
        Assert.InRange(plan.Holdout?.FillRate ?? 0, 0, 1);
    });

    [Fact]
    public void Units_follow_the_history()
    {
        double[] counts = History("poisson", 100, 1);
        ItemPlan single = Planner.Plan(counts, Terms), packed = Planner.Plan(counts.Select(count => 6 * count), Terms with { OrderCost = 6 * Terms.OrderCost });
        Assert.True(double.IsInteger(single.OrderQuantity) && double.IsInteger(single.ReorderPoint));
        Assert.Equal((6 * single.OrderQuantity, 6 * single.ReorderPoint), (packed.OrderQuantity, packed.ReorderPoint));
        Assert.InRange(Planner.Plan(Enumerable.Repeat(5.0, 1000), Terms).Holdout.FillRate.Value, 0.95, 1);
    }

    [Fact]
    public void Strains_are_said_in_words()
    {
        Assert.Contains("rising trend", Planner.Plan(History("gamma", 200, 1).Select((value, t) => value + (t / 4.0)), Terms).Note);
        Assert.Contains("season of 7", Planner.Plan(History("weekly", 200, 1), Terms).Note);
        Assert.Contains("Too few sales", Planner.Plan(History("spike", 200, 1), Terms).Note);
        Assert.Contains("Nothing was sold", Planner.Plan(History("zero", 200, 1), Terms).Note);
        Assert.Empty(Planner.Plan(History("gamma", 400, 1), Terms).Note);
        Assert.Contains("period 2 is -1", Assert.Throws<ArgumentException>(() => Planner.Plan([1.0, -1], Terms)).Message);
    }

    private static double Pooled(ItemPlan[] plans, Func<ItemPlan, Holdout> which) => plans.Select(which).Sum(trial => trial.Demand * trial.FillRate.Value) / plans.Sum(plan => which(plan).Demand);

    private static double[] History(string kind, int length, ulong seed)
    {
        double[] noise = Distribution.Normal(0, 1).Sample(length, seed + 1000);
        double level = 0;
        return kind switch
        {
            "poisson" => Distribution.Poisson(4).Sample(length, seed),
            "lumpy" => Distribution.NegativeBinomial(1, 2.5).Sample(length, seed),
            "gamma" => Distribution.Gamma(20, 10).Sample(length, seed),
            "normal" => [.. noise.Select(z => Math.Round(Math.Max(0, 100 + (30 * z))))],
            "regular lumps" => [.. Distribution.Poisson(0.15).Sample(length, seed).Zip(noise, (sales, z) => sales > 0 ? Math.Round(20 + (4 * z)) : 0)],
            "autocorrelated" => [.. noise.Select(z => Math.Max(0, 50 + (level = (0.6 * level) + (10 * z))))],
            "weekly" => [.. Distribution.Gamma(20, 5).Sample(length, seed).Select((value, t) => t % 7 > 4 ? 2 * value : value)],
            "drifting" => [.. Distribution.Gamma(20, 6).Sample(length, seed).Zip(noise, (value, z) => value * Math.Exp(level += 0.02 * z))],
            _ => [.. Enumerable.Range(0, length).Select(t => kind == "constant" || (kind == "spike" && t == 1) ? 50.0 : 0)],
        };
    }
}
