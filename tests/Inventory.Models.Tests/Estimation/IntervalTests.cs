using Inventory.Models.ContinuousReview;
using Inventory.Models.Estimation;

namespace Inventory.Models.Tests.Estimation;

public class IntervalTests
{
    private static readonly FixedService[] Models =
        [.. from lead in new[] { 2, 10 } from costs in new[] { (A: 70, s: 9, P: 0.999), (A: 500, s: 3, P: 0.9), (A: 70, s: 9, P: 0.2) } select new FixedService(costs.A, 0.6, costs.s, 200, lead, costs.P)];

    public static IEnumerable<object[]> Grid => from phi in new[] { 0, -0.8, -0.5, -0.2, 0.2, 0.5, 0.8 } from n in new[] { 25, 50, 100, 500 } select new object[] { phi, n };

    [Theory]
    [MemberData(nameof(Grid))]
    public void The_pivot_interval_covers(double phi, int periods)
    {
        EstimationStudy study = new(new(300, 60, phi), periods, phi == 0 ? DemandModel.Independent : DemandModel.Autoregressive, 1, 4000);
        Func<DemandParameters, double>[] costs = [.. Models.Select(model => (Func<DemandParameters, double>)model.Cost)];
        IntervalScore[] scores = study.Score(fit => fit.PivotIntervals(costs, 2, draws: 199), [.. costs.Select(cost => cost(study.Truth))]);
        Assert.All(scores, score => Assert.InRange(score.Coverage.Value, phi == 0 ? 0.935 : 0.915, 0.975));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-0.6)]
    [InlineData(0.7)]
    public void Each_delta_interval_has_the_spread_of_its_estimator(double phi)
    {
        EstimationStudy study = new(new(300, 60, phi), 4000, phi == 0 ? DemandModel.Independent : DemandModel.Autoregressive, 1, 4000);
        foreach (FixedService model in Models)
        {
            void Check(Func<DemandParameters, double> value, Func<DemandFit, Interval> interval) =>
                Near.Relative(1.96 * study.Mean(fit => value(fit.Parameters)).StandardError * Math.Sqrt(4000), study.Mean(fit => interval(fit).HalfLength).Value, 0.04);

            Check(model.Cost, fit => model.CostInterval(fit));
            Check(model.OrderQuantity, fit => model.OrderQuantityInterval(fit));
            Check(model.ReorderPoint, fit => model.ReorderPointInterval(fit));
        }
    }

    [Theory]
    [InlineData(0, 0.002)]
    [InlineData(0.5, 0.012)]
    [InlineData(-0.5, 0.012)]
    public void The_corrected_reorder_point_restores_the_service(double phi, double tolerance)
    {
        EstimationStudy study = new(new(300, 60, phi), 25, phi == 0 ? DemandModel.Independent : DemandModel.Autoregressive, 1, phi == 0 ? 20_000 : 2000);
        Inventory.Models.Demand.Distribution truth = study.Truth.Over(10);
        FixedService model = new(70, 0.6, 9, 200, 10, 0.95);
        Assert.InRange(study.Mean(fit => truth.Cdf(model.ReorderPoint(fit.Parameters))).Value, 0.8, 0.925);
        Assert.Equal(0.95, study.Mean(fit => truth.Cdf(fit.CorrectedReorderPoint(10, 0.95, 1, 199))).Value, tolerance);
    }

    [Fact]
    public void The_closed_forms_are_the_general_model_at_a_fixed_reorder_point()
    {
        DemandParameters demand = new(300, 60, 0.5);
        FixedService model = Models[4];
        Item item = new(demand.Over(10), 200 * 300, 500, 0.6, new CostPerUnit(3));
        Near.Relative(0.9, item.LeadTimeDemand.Cdf(model.ReorderPoint(demand)), 1e-12);
        Near.Relative(new HadleyWhitinCost(item).Cost(model.ReorderPoint(demand)), model.Cost(demand), 1e-12);
        Near.Relative(new SingleOrderCost(item).Cost(model.ReorderPoint(demand)), model.SingleOrderCost(demand), 1e-12);
    }

    [Fact]
    public void A_study_repeats_exactly()
    {
        static Estimate Run() => new EstimationStudy(new(300, 60, 0.5), 30, DemandModel.Autoregressive, 9, 500).Mean(fit => fit.PivotInterval(Models[0].Cost, 3, draws: 39).Upper);
        Assert.Equal(Run(), Run());
    }

    [Fact]
    public void With_negative_reorder_points_no_policy_beats_the_answer() => Items.PerUnit.ForAll(80, item =>
    {
        double answer = Qr.OptimizeWithNegativeReorderPoints(item)?.Cost ?? item.CostPerUnitShort * item.DemandRate;
        Assert.True(answer <= ContinuousReview.QrTests.Search(item, CostModel.LongRun, -5 * item.LeadTimeDemand.StandardDeviation) * (1 + 1e-6));
    });
}
