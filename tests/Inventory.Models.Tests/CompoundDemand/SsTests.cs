using CsCheck;
using Inventory.Models.CompoundDemand;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Simulation;
using MathNet.Numerics;

namespace Inventory.Models.Tests;

public class SsTests
{
    private static readonly Gen<SsItem> Wide =
        from time in Seeded.LogUniform(1e-3, 1e3)
        from size in Seeded.LogUniform(1e-3, 1e9)
        from arrivals in Seeded.Pick(0, 0.1, 0.5, 1, 2.5)
        from sizes in Seeded.Pick(0, 0.05, 0.2, 0.45, 0.6, 1, 1.5, 3)
        from customers in Seeded.Pick(0, 0.3, 2, 7.5, 40)
        from wait in Seeded.Pick(0, 0, 0.01, 0.5, 1)
        from gap in Seeded.LogUniform(0.3, 30)
        from ratio in Seeded.LogUniform(0.5, 200)
        select new SsItem(time, arrivals * time, size, sizes * size, customers * time, wait * customers * time) { HoldingCost = 1, BackorderCost = ratio, OrderCost = gap * gap * size * time / 2 };

    [Fact]
    public void The_exact_method_agrees_with_the_simulator() => Wide.Select(Seeded.Pick(0, 0.6, 4.3, 15), Seeded.Pick(0.4, 0.9)).ForAll(60, drawn =>
    {
        // Very erratic sizes are often too small to move a double, and then a zero gap misses orders in the simulator.
        var (item, gap, target) = drawn;
        gap = item.SizeSd > 2 * item.SizeMean ? Math.Max(gap, 0.1) : gap;
        SsModel model = SsModel.Exact(item);
        double level = model.ForFillRate(gap * item.SizeMean, target).OrderUpTo + (0.25 * item.SizeMean);
        SsResult exact = model.Evaluate(level - (gap * item.SizeMean), level);
        SimulationResult run = Simulator.Run(item.Scenario(exact.ReorderPoint, level, 5, 300_000));
        (double, Estimate, double)[] pairs =
        [
            (exact.FillRate, run.FillRate, 1), (exact.ReadyRate, run.ReadyRate, 1), (exact.MeanStock, run.MeanStock, level), (exact.MeanBacklog, run.MeanBacklog, level),
            (exact.OrderRate, run.OrderRate, exact.OrderRate), (exact.Cost, run.Cost, 3 * exact.Cost),
        ];

        // Constant gaps and sizes leave no noise, only the unfinished cycle at the end of a run.
        Assert.All(pairs, pair => Assert.True(
            Math.Abs(pair.Item1 - pair.Item2.Value) <= pair.Item2.HalfLength(0.9999) + (item.InterarrivalSd * item.SizeSd == 0 ? 1e-3 : 1e-6) * pair.Item3 && pair.Item2.HalfLength() < 0.1 * pair.Item3, $"{pair}"));
    });

    // Exponential sizes make the renewal density flat, and Poisson arrivals make the mixture's weights plain.
    [Theory]
    [InlineData(3, 5, 9)]
    [InlineData(3, -2, 4)]
    [InlineData(0.2, 0.1, 700)]
    public void Exponential_sizes_have_a_direct_formula(double customers, double s, double level)
    {
        double Loss(double x) => Enumerable.Range(0, 60).Sum(n => Distribution.Poisson(customers).Density(n) * Distribution.Gamma(n, Math.Sqrt(n)).Loss(x));
        double Area(double from, double to) => Integrate.GaussKronrod(Loss, from, to, 1e-11, 15, 21);
        SsResult exact = SsModel.Exact(new(1, 1, 1, 1, customers)).Evaluate(s, level);
        Near.Relative((Loss(level) + Area(Math.Max(0, s), level) + (s < 0 ? Area(s, 0) : 0)) / (1 + level - s), exact.MeanBacklog, 1e-8);
        Near.Relative(1, exact.MeanUndershoot, 1e-9);
    }

    [Fact]
    public void Unit_Poisson_demand_is_the_Qr_model()
    {
        SsResult ss = SsModel.Exact(new(1 / 1.5, 1 / 1.5, 1, 0, 2) { OrderCost = 100, HoldingCost = 20, BackorderCost = 150 }).Optimize();
        QrResult qr = Qr.Optimize(new(Distribution.Poisson(3), 1.5, 100, 20, new CostPerUnitTime(150)));
        Assert.Equal((qr.ReorderPoint, qr.OrderQuantity), (ss.ReorderPoint, ss.Gap));
        Near.Relative(qr.Cost, ss.Cost, 1e-10);
    }

    [Fact]
    public void No_policy_on_a_grid_beats_the_optimum() => Wide.Where(item => item.LeadTimeSd < 5 * item.InterarrivalMean).ForAll(25, item =>
    {
        SsModel model = SsModel.Exact(item);
        SsResult best = model.Optimize();
        double floor = best.Cost * (1 - 1e-7);
        Assert.All(BruteForce.Even(0, (1.5 * best.Gap) + (2 * item.SizeMean), 30), gap => Assert.True(model.Optimize(gap).Cost >= floor, $"gap {gap} beats {best}"));
        Assert.All(BruteForce.Even(-item.SizeMean, item.SizeMean, 6), shift => Assert.True(model.Evaluate(best.ReorderPoint + shift, best.OrderUpTo + shift).Cost >= floor));
    });

    [Theory]
    [InlineData(1e5, 0.1, 1, 1e7)]
    [InlineData(2000, 500, 0.3, 50)]
    [InlineData(50, 0, 10, 1e9)]
    public void Large_cases_meet_their_target_and_approach_the_pdf_method(double customers, double wait, double sizes, double gap)
    {
        SsItem item = new(1, 1, 1, sizes, customers, wait);
        SsResult exact = SsModel.Exact(item).ForFillRate(gap, 0.9);
        Assert.Equal(0.9, exact.FillRate, 1e-8);
        Near.Relative(SsModel.Pdf(item).StockIgnoringBacklog(exact.ReorderPoint, gap), exact.MeanStock - exact.MeanBacklog, 1e-6);
    }

    // With Poisson arrivals (5.8) and (5.9) are exact, so the fitted moments must be those of the exact curves.
    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(1.4, 0)]
    [InlineData(0.5, 12)]
    [InlineData(1.4, 60)]
    public void The_pdf_moments_are_those_of_the_exact_curves(double sizes, double gap)
    {
        SsItem item = new(1, 1, 1, sizes, 6, 1);
        var (exact, pdf) = (SsModel.Exact(item), SsModel.Pdf(item));
        double Moment(Func<SsResult, double> rate, int k) => Integrate.GaussKronrod(x => k * Math.Pow(x, k - 1) * (1 - rate(exact.Evaluate(x - gap, x))), 0, gap + 90, 1e-7, 6, 21);
        foreach (var (curve, rate) in new (Distribution, Func<SsResult, double>)[] { (pdf.FillRateCurve(gap), result => result.FillRate), (pdf.ReadyRateCurve(gap), result => result.ReadyRate) })
        {
            Near.Relative(Moment(rate, 1), curve.Mean, 1e-5);
            Near.Relative(Moment(rate, 2), curve.Variance + (curve.Mean * curve.Mean), 1e-5);
        }
    }

    [Fact]
    public void The_pdf_method_says_where_it_does_not_apply()
    {
        Assert.Contains("(5.4)", SsModel.Pdf(new(1, 1, 10, 20, 5)).ForFillRate(50, 0.9).Note);
        Assert.Empty(SsModel.Pdf(new(1, 1, 10, 20, 5)).ForFillRate(70, 0.9).Note);
        Assert.All([0.5, Math.Sqrt(2)], arrivals => Assert.Contains("exact method", Assert.Throws<ArgumentException>(() => SsModel.Pdf(new(1, arrivals, 1, 0.5, 0.3)).ForFillRate(0, 0.9)).Message));
    }

    [Fact]
    public void The_pdf_method_answers_or_refuses_but_never_gives_NaN() => Wide.ForAll(300, item =>
    {
        Exception refusal = Record.Exception(() => Assert.True(double.IsFinite(SsModel.Pdf(item).Optimize().Cost)));
        Assert.True(refusal is null || (refusal is ArgumentException && refusal.Message.Contains("exact method")), $"{refusal}");
    });

    [Theory]
    [InlineData(1, 0.001, 5, 0, "0 for a constant size")]
    [InlineData(1, 1, 5, 6, "at most the mean lead time")]
    [InlineData(1, 1, 1e6, 0, "pdf method")]
    [InlineData(-1, 1, 5, 0, "is -1")]
    public void Bad_items_name_the_fix(double arrivals, double sizes, double lead, double wait, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => SsModel.Exact(new(1, arrivals, 1, sizes, lead, wait))).Message);

    [Fact]
    public void A_sequential_supplier_keeps_its_mean_and_deviation_when_orders_overlap()
    {
        var path = Simulator.Trace(new(Policy.Qr(1, 0), DemandProcess.Poisson(2), LeadTime.Sequential(5, 2), 50_000, 1) { InitialStock = 1 });
        double[] leads = [.. path.Where(point => point.Kind == EventKind.Delivery).Zip(path.Where(point => point.Kind == EventKind.Order), (delivery, order) => delivery.Time - order.Time)];
        Distribution seen = Distribution.Empirical(leads);
        Near.Relative(5, seen.Mean, 0.015);
        Near.Relative(2, seen.StandardDeviation, 0.04);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(6, 0)]
    [InlineData(6, 1.5)]
    public void Every_family_on_the_compound_Poisson_item_costs_what_it_simulates(double dispersion, double interval)
    {
        CompoundPoissonItem item = new(10, dispersion, 2, 40, 1, 9);
        var (ss, batches, level) = (item.BestSs(interval), item.BestBatches(interval), item.BestOrderUpTo(2));
        Estimate Run(Policy policy) => Simulator.Run(item.Scenario(policy, 3)).Cost;
        Near.Simulated(ss.Cost, Run(Policy.Ss(ss.ReorderPoint, ss.Level, interval)), 0.4);
        Near.Simulated(batches.Cost, Run(interval > 0 ? Policy.Rnqt(batches.ReorderPoint, batches.Gap, interval) : Policy.Qr(batches.Gap, batches.ReorderPoint)), 0.4);
        Near.Simulated(level.Cost, Run(Policy.Ts(2, level.Level)), 0.4);
        Assert.True(ss.Cost <= batches.Cost * (1 + 1e-12));
    }
}
