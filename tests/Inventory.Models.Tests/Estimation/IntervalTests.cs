using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;
using Inventory.Models.Estimation;

namespace Inventory.Models.Tests.Estimation;

public class IntervalTests
{
    private static readonly FixedService[] Models =
    [
        .. from lead in new[] { 2, 10 }
           from terms in new[] { (A: 70, s: 9, P: 0.999), (A: 500, s: 3, P: 0.9), (A: 70, s: 9, P: 0.2) }
           select new FixedService(terms.A, 0.6, terms.s, 200, lead, terms.P),
    ];

    public static IEnumerable<object[]> Grid =>
        from phi in new[] { 0, -0.8, -0.5, -0.2, 0.2, 0.5, 0.8 }
        from periods in new[] { 25, 50, 100, 500 }
        select new object[] { phi, periods };

    [Theory]
    [MemberData(nameof(Grid))]
    public void The_pivot_interval_covers(double phi, int periods)
    {
        EstimationStudy study = Study(phi, periods, replications: 4000);
        Func<DemandParameters, double>[] costs =
            [.. Models.Select(model => (Func<DemandParameters, double>)model.Cost)];
        double[] trueCosts = [.. costs.Select(cost => cost(study.Truth))];
        IntervalScore[] scores = study.Score(fit => fit.PivotIntervals(costs, 2, draws: 199), trueCosts);
        Assert.All(scores, score => Assert.InRange(score.Coverage.Value, phi == 0 ? 0.935 : 0.915, 0.975));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-0.6)]
    [InlineData(0.7)]
    public void Each_delta_interval_has_the_spread_of_its_estimator(double phi)
    {
        const int Replications = 4000;
        EstimationStudy study = Study(phi, periods: 4000, Replications);
        void Check(Func<DemandParameters, double> value, Func<DemandFit, Interval> interval)
        {
            double spread = study.Mean(fit => value(fit.Parameters)).StandardError * Math.Sqrt(Replications);
            Near.Relative(1.96 * spread, study.Mean(fit => interval(fit).HalfLength).Value, 0.04);
        }

        foreach (FixedService model in Models)
        {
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
        EstimationStudy study = Study(phi, periods: 25, replications: phi == 0 ? 20_000 : 2000);
        Distribution truth = study.Truth.Over(10);
        FixedService model = new(70, 0.6, 9, 200, 10, 0.95);
        Estimate plain = study.Mean(fit => truth.Cdf(model.ReorderPoint(fit.Parameters)));
        Estimate corrected = study.Mean(fit => truth.Cdf(fit.CorrectedReorderPoint(10, 0.95, 1, 199)));
        Assert.InRange(plain.Value, 0.8, 0.925);
        Assert.Equal(0.95, corrected.Value, tolerance);
    }

    [Fact]
    public void The_closed_forms_are_the_general_model_at_a_fixed_reorder_point()
    {
        DemandParameters demand = new(300, 60, 0.5);
        FixedService model = Models[4];
        Item item = new(demand.Over(10), 200 * 300, 500, 0.6, new CostPerUnit(3));
        double reorderPoint = model.ReorderPoint(demand);
        Near.Relative(0.9, item.LeadTimeDemand.Cdf(reorderPoint), 1e-12);
        Near.Relative(new HadleyWhitinCost(item).Cost(reorderPoint), model.Cost(demand), 1e-12);
        Near.Relative(new SingleOrderCost(item).Cost(reorderPoint), model.SingleOrderCost(demand), 1e-12);
    }

    [Fact]
    public void A_study_repeats_exactly()
    {
        static Estimate Run()
        {
            EstimationStudy study = new(new(300, 60, 0.5), 30, DemandModel.Autoregressive, 9, 500);
            return study.Mean(fit => fit.PivotInterval(Models[0].Cost, 3, draws: 39).Upper);
        }

        Assert.Equal(Run(), Run());
    }

    [Fact]
    public void With_negative_reorder_points_no_policy_beats_the_answer() => Items.PerUnit.ForAll(80, item =>
    {
        double answer = Qr.OptimizeWithNegativeReorderPoints(item)?.Cost ?? item.CostPerUnitShort * item.DemandRate;
        double lowestReorderPoint = -5 * item.LeadTimeDemand.StandardDeviation;
        double searched = ContinuousReview.QrTests.Search(item, CostModel.LongRun, lowestReorderPoint);
        Assert.True(answer <= searched * (1 + 1e-6));
    });

    private static EstimationStudy Study(double phi, int periods, int replications)
    {
        DemandModel model = phi == 0 ? DemandModel.Independent : DemandModel.Autoregressive;
        return new(new(300, 60, phi), periods, model, seed: 1, replications);
    }
}
