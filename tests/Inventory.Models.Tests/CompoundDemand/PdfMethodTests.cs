using Inventory.Models.CompoundDemand;
using Inventory.Models.Demand;
using MathNet.Numerics;

namespace Inventory.Models.Tests;

public class PdfMethodTests
{
    // With Poisson arrivals (5.8) and (5.9) are exact, so the fitted moments must be those of the exact curves.
    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(1.4, 0)]
    [InlineData(0.5, 12)]
    [InlineData(1.4, 60)]
    public void The_pdf_moments_are_those_of_the_exact_curves(double sizeSd, double gap)
    {
        SsItem item = new(1, 1, 1, sizeSd, 6, 1);
        SsModel exact = SsModel.Exact(item);
        void HasTheMomentsOf(Func<SsResult, double> rate, Distribution curve)
        {
            double Unmet(double level) => 1 - rate(exact.Evaluate(level - gap, level));
            double Area(Func<double, double> f) => Integrate.GaussKronrod(f, 0, gap + 90, 1e-7, 6, 21);
            Near.Relative(Area(Unmet), curve.Mean, 1e-5);
            Near.Relative(Area(level => 2 * level * Unmet(level)), curve.Variance + (curve.Mean * curve.Mean), 1e-5);
        }

        HasTheMomentsOf(result => result.FillRate, SsModel.Pdf(item).FillRateCurve(gap));
        HasTheMomentsOf(result => result.ReadyRate, SsModel.Pdf(item).ReadyRateCurve(gap));
    }

    [Fact]
    public void The_pdf_method_says_where_it_does_not_apply()
    {
        PdfMethod method = SsModel.Pdf(new(1, 1, 10, 20, 5));
        Assert.Contains("(5.4)", method.ForFillRate(50, 0.9).Note);
        Assert.Equal("The pdf method is a two-moment approximation.", method.ForFillRate(70, 0.9).Note);
        foreach (double gapSd in new[] { 0.5, Math.Sqrt(2) })
        {
            SsItem item = new(1, gapSd, 1, 0.5, 0.3);
            var refusal = Assert.Throws<ArgumentException>(() => SsModel.Pdf(item).ForFillRate(0, 0.9));
            Assert.Contains("exact method", refusal.Message);
        }
    }

    [Fact]
    public void A_mean_stock_cut_off_at_zero_is_a_breakdown()
    {
        SsResult result = SsModel.Pdf(new(1, 1, 10, 10, 20)).ForReadyRate(20, 0.02);
        Assert.Equal(0, result.MeanStock);
        Assert.Contains("broken down", result.Note);
    }

    // Only a lead time with few customers may be refused.
    [Fact]
    public void The_pdf_method_answers_or_refuses_but_never_gives_NaN() => SsItems.Wide.ForAll(300, item =>
    {
        SsResult best = null;
        Exception refusal = Record.Exception(() => best = SsModel.Pdf(item).Optimize());
        if (refusal is null)
        {
            Assert.True(double.IsFinite(best.Cost) && best.Cost >= 0, $"{best}");
            Assert.Contains("approximation", best.Note);
        }
        else
        {
            Assert.Contains("exact method", Assert.IsType<ArgumentException>(refusal).Message);
            Assert.True(item.LeadTime < 5 * item.InterarrivalMean, refusal.Message);
        }
    });
}
