namespace TankRules.Tests;

/// <summary>Keeps the tests out of the user's own cache.</summary>
[SetUpFixture]
internal sealed class TemporaryCache
{
    public const string Variable = "TANKRULES_CACHE";

    private TempFolder _folder;

    [OneTimeSetUp]
    public void Create() => Environment.SetEnvironmentVariable(Variable, (_folder = new TempFolder()).Root);

    [OneTimeTearDown]
    public void Remove()
    {
        Environment.SetEnvironmentVariable(Variable, null);
        _folder.Dispose();
    }
}
