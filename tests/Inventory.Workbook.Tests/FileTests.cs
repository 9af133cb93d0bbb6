using Inventory.Workbook.Files;

namespace Inventory.Workbook.Tests;

public class FileTests
{
    [Theory]
    [InlineData("1,234.5", null, 1234.5)]
    [InlineData("1.234,5", null, 1234.5)]
    [InlineData("1 234,5", null, 1234.5)]
    [InlineData("1'234.5", null, 1234.5)]
    [InlineData("0,125", '.', 0.125)]
    [InlineData("1,234", '.', 1234)]
    [InlineData("1,234", ',', 1.234)]
    [InlineData("1.234", ',', 1234)]
    [InlineData("(12)", null, -12)]
    [InlineData("−1,5E3", null, -1500)]
    [InlineData("95%", null, 0.95)]
    [InlineData("$3.50", null, 3.5)]
    public void Numbers_are_read_as_people_write_them(string text, char? mark, double value) =>
        Assert.Equal(value, Parse(text, mark));

    [Theory]
    [InlineData("1,234", "DecimalMark = '.' or DecimalMark = ','")]
    [InlineData("NaN", "finite number")]
    [InlineData("1e999", "finite number")]
    [InlineData("-", "finite number")]
    [InlineData("1,2,3", "finite number")]
    public void A_doubtful_number_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<FormatException>(() => Parse(text, null)).Message);

    [Fact]
    public void A_failed_write_keeps_the_old_file_and_leaves_no_draft()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "result.csv");
        SafeFile.Write(path, "old");
        Assert.Throws<IOException>(() => SafeFile.Write(path, writer =>
        {
            writer.Write("half");
            throw new IOException();
        }));
        Assert.Equal("old", File.ReadAllText(folder.GetFiles().Single().FullName));
        folder.Delete(true);
    }

    private static double Parse(string text, char? mark) => new NumberReader(mark, OptionNames.InCell).Parse(text, "x");
}
