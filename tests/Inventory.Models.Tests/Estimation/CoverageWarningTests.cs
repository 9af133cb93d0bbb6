using Inventory.Models.Estimation;

namespace Inventory.Models.Tests.Estimation;

public class CoverageWarningTests
{
    private const int Histories = 2000;
    private static readonly FixedService Model = new(500, 0.6, 3, 200, 10, 0.9);

    [Theory]
    [InlineData(5, 0.8)]
    [InlineData(8, 0.95)]
    [InlineData(25, 0.95)]
    [InlineData(100, 0.99)]
    public void Where_the_pivot_covers_too_little_nearly_every_fit_says_so(int periods, double phi)
    {
        EstimationStudy study = Study(periods, phi, DemandModel.Autoregressive);
        double truth = Model.ReorderPoint(study.Truth);
        bool Misses(DemandFit fit) => !fit.PivotInterval(Model.ReorderPoint, 2, draws: 199).Contains(truth);
        bool Warns(DemandFit fit) => fit.Note.Contains("the pivot too");

        Assert.InRange(Share(study, Misses), 0.1, 1);
        Assert.InRange(Share(study, Warns), 0.9, 1);

        // What a 95% interval promises: to mislead, with no warning, in at most 5% of histories.
        Assert.InRange(Share(study, fit => Misses(fit) && !Warns(fit)), 0, 0.05);
    }

    [Theory]
    [InlineData(8, 0, DemandModel.Independent)]
    [InlineData(25, 0.5, DemandModel.Autoregressive)]
    [InlineData(100, 0.8, DemandModel.Autoregressive)]
    public void Where_a_delta_interval_covers_too_little_nearly_every_fit_says_so(
        int periods, double phi, DemandModel model)
    {
        EstimationStudy study = Study(periods, phi, model);
        double truth = Model.Cost(study.Truth);
        Assert.InRange(Share(study, fit => !Model.CostInterval(fit).Contains(truth)), 0.1, 1);
        Assert.InRange(Share(study, fit => fit.Note.Length > 0), 0.9, 1);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(-0.5)]
    public void An_independent_fit_of_correlated_demand_says_so(double phi)
    {
        EstimationStudy study = Study(100, phi, DemandModel.Independent);
        Assert.InRange(Share(study, fit => fit.Note.Contains("fit autoregressive demand")), 0.9, 1);
    }

    [Theory]
    [InlineData(50, 0, DemandModel.Independent)]
    [InlineData(50, -0.5, DemandModel.Autoregressive)]
    [InlineData(200, 0.5, DemandModel.Autoregressive)]
    public void An_ample_history_seldom_has_a_note(int periods, double phi, DemandModel model) =>
        Assert.InRange(Share(Study(periods, phi, model), fit => fit.Note.Length > 0), 0, 0.1);

    [Fact]
    public void A_short_history_is_warned_of_whatever_its_fitted_correlation()
    {
        DemandFit fit = DemandFit.Of([12, 8, 13, 9, 11, 7, 12, 10], DemandModel.Autoregressive);
        Assert.True(fit.Parameters.Correlation < -0.5);
        Assert.Contains("8 periods", fit.Note);
        Assert.Contains("use a longer history", fit.Note);
    }

    private static EstimationStudy Study(int periods, double phi, DemandModel model) =>
        new(new(300, 60, phi), periods, model, seed: 7, Histories);

    private static double Share(EstimationStudy study, Func<DemandFit, bool> holds) =>
        study.Mean(fit => holds(fit) ? 1 : 0).Value;
}
